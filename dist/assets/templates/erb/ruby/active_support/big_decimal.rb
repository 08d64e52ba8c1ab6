# frozen_string_literal: true

module ActiveSupport
  # 19.99, where Ruby writes 0.1999e2.
  module PlainDecimal
    def to_s(format = "F") = super(format)
    def as_json(_options = nil) = finite? ? to_s : nil
  end
end

BigDecimal.prepend(ActiveSupport::PlainDecimal)
