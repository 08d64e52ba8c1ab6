# frozen_string_literal: true

module Fixload
  # The enum mappings and literals that were read from app/models. They answer only where Ruby finds
  # nothing else, so a helpers file may define or reopen any class, and what it defines wins.
  module Models
    class << self
      def install(names)
        @names = names
        @facts = {}
        Module.prepend(Fallback)
      end

      # Defines the constant that `scope` lacks and returns it; yields if no model has it.
      def constant(scope, name)
        lookup_path(scope).each do |owner|
          source = facts(name_of(owner))&.dig("constants", name.to_s)
          return owner.const_set(name, TOPLEVEL_BINDING.eval(source)) if source

          stub = stub_for(owner == Object ? name.to_s : "#{name_of(owner)}::#{name}")
          return owner.const_set(name, stub) if stub
        end
        return yield unless name == :Devise

        require_relative "rails/devise"
        ::Devise
      end

      # A lambda that gives what the class method returns, or nil if no model has that method.
      def class_method(model, name)
        model.ancestors.each do |owner|
          next unless (known = facts(name_of(owner)))

          source = known.dig("methods", name.to_s)
          return -> { TOPLEVEL_BINDING.eval(source) } if source

          value = name == :table_name ? known["table"] : known.dig("enums", name.to_s)&.with_indifferent_access
          return -> { value.freeze } if value
        end
        nil
      end

      private

      # A class may have its own idea of `name`, as Faker::Company has.
      def name_of(owner) = Module.instance_method(:name).bind_call(owner)

      # As Ruby looks for a constant: the scope, the modules around it, its ancestors, the top level.
      def lookup_path(scope)
        parts = name_of(scope).to_s[/\A[^#]+/].to_s.split("::")
        around = (parts.size - 1).downto(1).map { |size| Object.const_get(parts.first(size).join("::")) }
        [scope, *around, *scope.ancestors, Object].uniq.select { |owner| name_of(owner) }
      end

      def stub_for(name)
        return facts(name)["isModule"] ? Module.new : Class.new if facts(name)

        Module.new if @names.any? { |known| known.start_with?("#{name}::") }
      end

      def facts(name)
        @facts.fetch(name) { @facts[name] = (JSON.parse(Channel.ask("model", name)) if @names.include?(name)) }
      end
    end

    module Fallback
      def const_missing(name) = Models.constant(self, name) { super }

      private

      def method_missing(name, *arguments)
        known = Models.class_method(self, name) if arguments.empty?
        known ? known.call : super
      end
      ruby2_keywords :method_missing

      def respond_to_missing?(name, include_private) = !Models.class_method(self, name).nil? || super
    end
  end
end
