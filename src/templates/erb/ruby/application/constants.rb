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
        owners = lookup_path(scope)
        owner = owners.find { |each| define(each, name) } || define_from_elsewhere(owners, name)
        return owner.const_get(name, false) if owner

        gem = gem_reason(name, Channel.ask("gem like", name).first) if may_be_gem?(scope)
        raise Gap, gem if gem
        return yield unless Loader.application?(Loader.caller_outside_fixload)
        raise Gap, Skipped.reason_for(scope, "::#{name}") if Skipped.partial?(scope)

        raise Gap::Unheard, "#{name} is in none of the application's files"
      end

      # Runs a block that names a constant, for the sake of loading it.
      def try
        yield
      rescue Gap::Unheard, NameError
        nil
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
      def lookup_path(scope)
        scope = attached_module(scope) if scope.singleton_class?
        parts = name_of(scope).to_s[/\A[^#]+/].to_s.split("::")
        around = (parts.size - 1).downto(1).map { |size| Object.const_get(parts.first(size).join("::")) }
        own_ancestors = scope.ancestors - Object.ancestors
        [*([scope, *around, *own_ancestors].uniq - [Object]), Object].select { |owner| name_of(owner) }
      end

      # The class around a `class << self`.
      def attached_module(singleton)
        name = Module.instance_method(:to_s).bind_call(singleton)[/\A#<Class:([A-Z][\w:]*)>\z/, 1]
        name ? Object.const_get(name) : singleton
      end

      # Returns whether the owner now has the constant.
      def define(owner, name)
        full = full_name(owner, name)
        has = -> { owner.const_defined?(name, false) && !owner.autoload?(name, false) }
        require_relative "../rails/#{BUILT_IN[full.to_sym]}" if BUILT_IN.key?(full.to_sym) && !has.call
        Loader.load_constant(owner, name) unless has.call
        return true if has.call

        gap = Skipped.gap_of_constant(owner, name) || (gem_named(name)&.then { Gap.new(_1) } if owner == Object)
        Setup.run_for_constant(full) unless gap
        return true if has.call

        define_module(owner, name, gap || Skipped.gap_of_constant(owner, name))
      end

      # A model that could not be loaded still has what was read from its text. A folder is a module.
      def define_module(owner, name, gap)
        full = full_name(owner, name)
        is_folder = !Fixload.roots.empty? && Channel.ask("folder", full).first == "true"
        return Models.define(owner, name) || (gap && raise(gap.again)) if !is_folder || Models.known?(full)

        made = owner.const_set(name, Module.new)
        Loader.open(made)
        Skipped.mark_partial(made, gap.message) if gap
        true
      ensure
        Skipped.mark_partial(owner.const_get(name), gap.message) if gap && Models.known?(full)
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
