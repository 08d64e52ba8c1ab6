# frozen_string_literal: true

module ActiveSupport
  # A hash whose keys are also its methods. One that was never set is nil.
  class OrderedOptions < Hash
    def [](key) = Fixload::Unknown.refuse(super(key.to_sym))

    def []=(key, value)
      super(key.to_sym, value)
    end

    private

    def method_missing(name, value = nil, *)
      return self[name[0..-2]] = value if name.end_with?("=")
      return self[name] unless name.end_with?("!")

      self[name[0..-2]].presence or raise KeyError, ":#{name[0..-2]} is blank"
    end

    def respond_to_missing?(name, _include_private) = key?(name) || name.end_with?("=")
  end
end
