# frozen_string_literal: true

module ActiveSupport
  module Concern
    def included(base = nil, &block) = base ? mixed_into(base, :extend) : @when_included = block
    def prepended(base = nil, &block) = base ? mixed_into(base, :prepend) : @when_prepended = block

    def class_methods(&block)
      const_set(:ClassMethods, Module.new) unless const_defined?(:ClassMethods, false)
      self::ClassMethods.module_eval(&block)
    end

    private

    def mixed_into(base, how)
      if const_defined?(:ClassMethods, false)
        how == :extend ? base.extend(self::ClassMethods) : base.singleton_class.prepend(self::ClassMethods)
      end
      block = how == :extend ? @when_included : @when_prepended
      base.class_eval(&block) if block
    end
  end
end
