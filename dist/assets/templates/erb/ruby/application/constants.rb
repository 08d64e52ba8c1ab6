# frozen_string_literal: true

module Fixload
  # Finds a constant that Ruby does not have. This comes last, so what a helpers file defines wins.
  module Constants
    # What Fixload has in place of Rails' and gems' constants, each in a file of ../rails/.
    BUILT_IN = {
      ActiveModel: "active_model", Devise: "devise", Faker: "faker", I18n: "i18n",
      "ActiveRecord::Base": "active_record", "ActiveStorage::Blob": "active_storage_blob",
      "Rails::Application": "application", "Rails::Engine": "application"
    }.freeze

    # The parts of Rails that are here only by name.
    RAILS = /\A(?:(?:Abstract|Action)Controller|Action(?:Cable|Dispatch|Mailbox|Mailer|View)|ActiveJob|Arel|Mime)\z/

    module Hook
      def const_missing(name) = Constants.find(self, name) { super }
    end

    class << self
      def install = Module.prepend(Hook)

      # Defines the constant that `scope` lacks and returns it. Yields if its name seems to be a mistake.
      def find(scope, name)
        caller = Loader.caller_outside_fixload
        # In a template, a module is the scope only where it is written out, as in `Parcel::HEAVY`.
        is_qualified = caller == Fixload.template_path && name_of(scope)&.match?(/\A(?!Object\z|Fixload::)[A-Z]/)
        owners = is_qualified ? own_ancestors(scope) : lookup_path(scope, name)
        owner = owners.find { |each| define(each, name) } || define_from_elsewhere(owners, name)
        return owner.const_get(name, false) if owner

        gem = gem_reason(name, Channel.ask("gem like", name).first) if !is_qualified && may_be_gem?(scope)
        raise Gap, gem if gem
        return yield unless Loader.application?(caller)
        raise Gap, Skipped.reason_for(scope, "::#{name}") if Skipped.partial?(scope)

        raise Gap::Unheard, "#{name} is in none of the application's files"
      end

      # Runs a block that names a constant, for the sake of loading it.
      def try
        yield
      rescue Gap::Unheard, NameError
        nil
      end

      # For a class that a `rescue` names. No error can be of a class that is missing.
      def error_class
        yield
      rescue Gap, NameError
        Class.new(StandardError)
      end

      # Why a top-level constant is out of reach, if a gem is named just like it.
      def gem_named(name)
        gem_reason(name, Channel.ask("gem named", name).first) unless Fixload.roots.empty?
      end

      # A class may have its own idea of `name`, as Faker::Company has.
      def name_of(owner) = Module.instance_method(:name).bind_call(owner)
      def full_name(owner, name) = owner == Object ? name.to_s : "#{name_of(owner)}::#{name}"

      private

      # Where Ruby looks for a constant: the scope, the modules around it, its ancestors, the top level.
      def lookup_path(scope, name)
        return lookup_path(attached_module(scope), name) if attached_module(scope)

        parts = name_of(scope).to_s[/\A[^#]+/].to_s.split("::")
        around = (parts.size - 1).downto(1).map { |size| Object.const_get(parts.first(size).join("::")) }
        # Ruby has passed over those that have the constant, so they are not in scope.
        outer = [*around, *own_ancestors(scope), Object].reject { |owner| has?(owner, name) }
        [scope, *outer].uniq.select { |owner| name_of(owner) }
      end

      def own_ancestors(scope) = (scope.ancestors - Object.ancestors).select { |owner| name_of(owner) }
      def has?(owner, name) = owner.const_defined?(name, false) && !owner.autoload?(name, false)

      # The module around a `class << self`, or nil for any other scope.
      def attached_module(scope)
        name = Module.instance_method(:to_s).bind_call(scope)[/\A#<Class:([A-Z][\w:]*)>\z/, 1]
        Object.const_get(name) if name
      end

      # Returns whether the owner now has the constant.
      def define(owner, name)
        full = full_name(owner, name)
        require_relative "../rails/#{BUILT_IN[full.to_sym]}" if BUILT_IN.key?(full.to_sym) && !has?(owner, name)
        Loader.load_constant(owner, name) unless has?(owner, name)
        return true if has?(owner, name)

        # The application's files may patch a gem's class, and the patch alone must not be taken for the class.
        gem = gem_named(name) if owner == Object
        Setup.run_for_constant(full) unless gem || Skipped.gap_of_constant(owner, name)
        gap = gem ? Gap.new(gem) : Skipped.gap_of_constant(owner, name)
        has?(owner, name) || define_without_code(owner, name, gap)
      end

      # A folder is a module, and a model that could not be loaded still has what was read from its text.
      def define_without_code(owner, name, gap)
        full = full_name(owner, name)
        if !Models.known?(full) && !Fixload.roots.empty? && Channel.ask("folder", full).first == "true"
          Loader.open(owner.const_set(name, Module.new))
        else
          # The literal that was read for a constant says nothing of a skipped statement that changes it.
          is_defined = (gap.nil? || Models.known?(full)) && Models.define(owner, name)
          return gap ? raise(gap.again) : false unless is_defined
        end
        made = owner.const_get(name, false)
        Skipped.mark_partial(made, gap.message) if gap && made.is_a?(Module)
        true
      end

      # A constant may be in any file of app/ or lib/, since an application can change where Zeitwerk looks.
      def define_from_elsewhere(owners, name)
        Setup.search("code", "constants", name, *owners.map { |owner| full_name(owner, name) })
        owners.find { |owner| define(owner, name) }
      end

      def may_be_gem?(scope) = !Fixload.roots.empty? && !Skipped.built_in?(scope)

      def gem_reason(name, gem)
        return "#{name} is a part of Rails that Fixload does not have" if RAILS.match?(name)

        "#{name} comes from the gem #{gem}" if gem
      end
    end
  end
end
