# frozen_string_literal: true

module Fixload
  # Raised for what cannot be computed without the application. Its message is the reason. It is no StandardError,
  # so that a `rescue` in the application cannot turn it into a wrong value.
  class Gap < Exception
    # The application's code failed by itself, as it does when it was written for a newer Ruby.
    class Failed < Gap; end

    # A constant that neither the application nor any of its gems seems to have.
    class Unheard < Gap; end

    # The same gap, met at another place.
    def again = self.class.new(message)
  end

  # The value of a variable that could not be computed. Whatever is done with it raises the gap again.
  class Unknown < BasicObject
    undef_method :==, :!=, :!

    class << self
      def refuse(value) = Unknown === value ? ::Kernel.raise(value.__gap__.again) : value

      # A condition calls no method of its value, and would take an unknown one for true.
      def refuse_locals(scope, names) = names.each { |name| refuse(scope.local_variable_get(name)) }
    end

    def initialize(gap)
      @gap = gap
    end

    def __gap__ = @gap

    private

    def method_missing(*) = Unknown.refuse(self)
  end
end
