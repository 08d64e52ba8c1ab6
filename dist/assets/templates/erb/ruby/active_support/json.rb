# frozen_string_literal: true

module ActiveSupport
  module JSON
    def self.decode(text) = ::JSON.parse(text)

    def self.encode(value, options = nil)
      ::JSON.generate(value.as_json(options)).gsub(/[<>&\u2028\u2029]/) { |character| format('\u%04x', character.ord) }
    end
  end

  # Prepended, so that it stays in front of the json library's method when that is loaded.
  module ToJson
    def to_json(options = nil) = options.nil? || options.is_a?(Hash) ? JSON.encode(self, options) : super
  end

  [Object, Array, Hash, String, Integer, Float, NilClass, TrueClass, FalseClass].each { |type| type.prepend(ToJson) }
end

class Object
  def as_json(options = nil)
    case self
    when nil, true, false, Integer, String then self
    when Float then self if finite?
    when Time, DateTime then xmlschema(3)
    when Date then iso8601
    when Symbol, Numeric, Range, Regexp, Module then to_s
    when Hash then json_entries(options)
    when Struct then to_h.as_json(options)
    when Enumerable then map { |item| item.as_json(options) }
    else json_of_other_object(options)
    end
  end

  private

  def json_entries(options)
    entries = options&.key?(:only) ? slice(*options[:only]) : except(*options&.dig(:except))
    entries.to_h { |key, value| [key.to_s, value.as_json(options)] }
  end

  def json_of_other_object(options)
    return to_s if self.class.name&.match?(/\A(?:Pathname|IPAddr|URI::\w+)\z/)
    return to_hash.as_json(options) if respond_to?(:to_hash)

    instance_variables.to_h { |name| [name[1..], instance_variable_get(name)] }.as_json(options)
  end
end
