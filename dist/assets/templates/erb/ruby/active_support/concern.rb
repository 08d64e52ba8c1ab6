# frozen_string_literal: true

module ActiveSupport
  module Concern
    def included(base = nil, &block) = base ? super(base) : @when_included = block
    def prepended(base = nil, &block) = base ? super(base) : @when_prepended = block

    def class_methods(&block)
      const_set(:ClassMethods, Module.new) unless const_defined?(:ClassMethods, false)
      self::ClassMethods.module_eval(&block)
    end

    protected

    def concerns = @concerns ||= []

    private

    def append_features(base) = mix_into(base, :include, @when_included) { super }
    def prepend_features(base) = mix_into(base, :prepend, @when_prepended) { super }

    # A concern inside another waits for the class that they are both for.
    def mix_into(base, how, block)
      return base.concerns << self if base.is_a?(Concern)
      return if base < self

      concerns.each { |concern| base.send(how, concern) }
      yield
      base.singleton_class.send(how, self::ClassMethods) if const_defined?(:ClassMethods, false)
      base.class_eval(&block) if block
    end
  end
end
