# frozen_string_literal: true

module ActiveModel
  module API
    def initialize(attributes = {})
      assign_attributes(attributes) if attributes
      super()
    end

    def assign_attributes(attributes) = attributes.each { |name, value| public_send("#{name}=", value) }
  end
  Model = API

  module SecurePassword
    class << self
      attr_writer :min_cost

      def min_cost = @min_cost.nil? ? Rails.env.test? : @min_cost
    end
  end

  [self, API].each { |part| Fixload::Skipped.mark_partial(part) }
end
