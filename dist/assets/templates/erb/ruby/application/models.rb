# frozen_string_literal: true

module Fixload
  # The table names, enum mappings and literals that Fixload has read from the text of app/models. They answer only
  # where Ruby finds nothing else: for a class that a helpers file defines, or a statement that could not run.
  module Models
    module Hook
      private

      def method_missing(name, *arguments)
        known = Models.class_method(self, name) if arguments.empty?
        known ? known.call : super
      end
      ruby2_keywords :method_missing

      def respond_to_missing?(name, include_private) = !Models.class_method(self, name).nil? || super
    end

    class << self
      def install(names)
        @names = names
        @facts = {}
        Module.prepend(Hook)
      end

      def known?(name) = @names.include?(name)

      # Defines a literal constant or an empty class. Returns whether there is one of that name.
      def define(owner, name)
        source = facts(Constants.name_of(owner))&.dig("constants", name.to_s)
        empty = empty_module(Constants.full_name(owner, name))
        return false unless source || empty

        owner.const_set(name, source ? TOPLEVEL_BINDING.eval(source) : empty)
        true
      end

      # A lambda that gives what the class method returns, or nil if no model has that method.
      def class_method(model, name)
        model.ancestors.each do |owner|
          next unless (known = facts(Constants.name_of(owner)))

          source = known.dig("methods", name.to_s)
          return -> { TOPLEVEL_BINDING.eval(source) } if source

          value = name == :table_name ? known["table"] : known.dig("enums", name.to_s)&.with_indifferent_access
          return -> { value.freeze } if value
        end
        nil
      end

      private

      def empty_module(name)
        return facts(name)["isModule"] ? Module.new : Class.new if known?(name)

        Module.new if @names.any? { |known| known.start_with?("#{name}::") }
      end

      def facts(name)
        @facts.fetch(name) { @facts[name] = (::JSON.parse(Channel.ask("model", name).first) if known?(name)) }
      end
    end
  end
end
