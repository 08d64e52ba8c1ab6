# frozen_string_literal: true

module ActiveSupport
  # Keys are kept as strings, and a symbol finds them too.
  class HashWithIndifferentAccess < Hash
    def initialize(entries = {})
      super()
      update(entries)
    end

    %i[[] fetch dig key? has_key? include? member? delete assoc].each do |name|
      define_method(name) { |key, *rest, &block| super(stored_key(key), *rest, &block) }
    end

    %i[values_at fetch_values].each do |name|
      define_method(name) { |*keys, &block| super(*keys.map { |key| stored_key(key) }, &block) }
    end

    %i[slice except].each do |name|
      define_method(name) { |*keys| self.class.new(super(*keys.map { |key| stored_key(key) })) }
    end

    def []=(key, value)
      super(stored_key(key), stored_value(value))
    end
    alias store []=

    def update(*others, &block)
      super(*others.map { |other| other.to_h { |key, value| [stored_key(key), stored_value(value)] } }, &block)
    end
    alias merge! update

    def merge(...) = dup.update(...)
    def to_hash = deep_transform_values(&:itself)

    private

    def stored_key(key) = key.is_a?(Symbol) ? key.name : key

    def stored_value(value)
      case value
      when Hash then value.with_indifferent_access
      when Array then value.map { |item| stored_value(item) }
      else value
      end
    end
  end
end

HashWithIndifferentAccess = ActiveSupport::HashWithIndifferentAccess
