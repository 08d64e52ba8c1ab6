# frozen_string_literal: true

require_relative "records"

module ActiveRecord
  # The parent of the application's models. It has no database: what would need one raises a gap.
  class Base
    class << self
      attr_accessor :abstract_class

      def scope(name, *) = define_singleton_method(name) { |*, **| Fixload::Records.query(self, name) }

      def enum(name = nil, values = nil, **options)
        options = options.reject { |key, _| key.start_with?("_") }
        (name ? { name => values || options } : options).each do |attribute, given|
          mapping = (given.is_a?(Hash) ? given : given.each_with_index.to_h).with_indifferent_access.freeze
          define_singleton_method(attribute.to_s.pluralize) { mapping }
          (defined_enums[attribute.to_s] = mapping).each_key { |key| scope(key) unless respond_to?(key, true) }
        end
      end

      def defined_enums = @defined_enums ||= self == Base ? {} : superclass.defined_enums.dup
      def base_class = superclass == Base || superclass.abstract_class ? self : superclass.base_class
      def primary_abstract_class = self.abstract_class = true
      def sti_name = name
      def polymorphic_name = base_class.name
      def table_name=(_name); end

      def generate_unique_secure_token(length: 24) = SecureRandom.base58(length)
      def has_secure_token(*, **) = nil

      def has_secure_password(attribute = :password, **)
        Fixload::Records.hash_when_assigned(self, attribute, "#{attribute}_digest") do |password|
          BCrypt::Password.create(password, cost: ActiveModel::SecurePassword.min_cost ? 4 : BCrypt::Engine.cost)
        end
      end

      def devise(*modules, **options) = Devise.add_to(self, modules.flatten, options)

      private

      def method_missing(name, *)
        Fixload::Records::DATABASE.match?(name) && !respond_to?(name) ? Fixload::Records.query(self, name) : super
      end
      ruby2_keywords :method_missing
    end

    def initialize(attributes = {})
      @attributes = {}
      attributes&.each { |name, value| __send__("#{name}=", value) }
      yield self if block_given?
    end

    # Any other attribute would have its column's default, or a value from a callback.
    def [](name) = @attributes.fetch(name.to_s) { raise Fixload::Gap, "#{self.class}##{name} needs a real record" }
    alias read_attribute []

    def []=(name, value)
      @attributes[name.to_s] = value
    end
    alias write_attribute []=

    private

    def method_missing(name, *arguments)
      return self[name[0..-2]] = arguments.first if name.match?(/\w=\z/)
      return super if name.start_with?("to_") && name.end_with?("_ary", "_str", "_hash", "_a", "_io", "_int", "_proc")

      known = Fixload::Diagnosis.own_methods(self)
      !@attributes.key?(name.to_s) && Fixload::Diagnosis.misspelt?(name, known) ? super : self[name]
    end
  end
end
