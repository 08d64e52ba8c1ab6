# frozen_string_literal: true

module Fixload
  # Runs single statements of initializers, test helpers and the like, when a template needs what they define.
  # ../../application/select.ts picks them.
  module Setup
    @searched = {}

    class << self
      def run_for_constant(name) = search("setup", "constants", name[/\w+\z/], name)
      def run_for_setting(name) = search("setup", "setting", name)

      # Looks for the method that an error misses. Returns whether any code ran, so that another try is worth it.
      def run_for_method(error)
        return false unless error.is_a?(NameError) && error.name&.match?(/\A[a-z_]/)

        receiver = error.receiver
        owners = receiver.is_a?(Module) ? receiver.ancestors : receiver.class.ancestors
        names = owners.filter_map { |owner| Constants.name_of(owner) }
        core_names = names.select { |name| name.match?(/\A\w+\z/) && Object.const_source_location(name) == [] }
        is_template = receiver.is_a?(::ActiveRecord::FixtureSet.context_class)
        (is_template && %w[setup code].any? { |among| search(among, "template methods", "context_class") }) ||
          search("setup", "constants", error.name, *names) || search("code", "constants", error.name, *core_names)
      rescue ArgumentError # An error that was raised by hand has no receiver.
        false
      end

      # Each search is made once. Returns whether it ran anything.
      def search(*question)
        return false if Fixload.roots.empty? || @searched[question = question.map(&:to_s)]

        @searched[question] = true
        found = Channel.ask("search", *question).each_slice(2).reject { |path, _| Loader.loaded_whole?(path) }
        # A statement may have run before, for another search, and Ruby would warn of its constants.
        found.each { |path, code| Skipped.quietly { Loader.compile(code, path).eval } }.any?
      end
    end
  end
end
