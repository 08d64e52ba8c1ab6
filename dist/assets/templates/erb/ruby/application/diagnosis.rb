# frozen_string_literal: true

module Fixload
  # Tells an error that comes from running without the application from a mistake in a template.
  module Diagnosis
    # Active Support's methods of core classes that ../active_support/ does not have.
    LEFT_OUT = %i[
      civil_from_format compact_blank! country_zones deep_transform_keys! deep_transform_values! extract! from_xml
      html_safe? in_groups in_order_of indent! instance_values is_utf8? local_to_utc mb_chars overlaps? period remove!
      sole squish! to_xml truncate_bytes us_zones utc_to_local with with_options
    ].freeze

    class << self
      # The gap behind an error, or nil.
      def gap_behind(error)
        return error if error.is_a?(Gap)
        return if error.is_a?(Limits::Exceeded)

        missing_gem(error) || missing_member(error) || failed_in_application(error)
      end

      # Whether a name is one of the known ones but for a letter, for two in a long name, or for the order of letters.
      def misspelt?(name, known)
        require "did_you_mean"
        name = name.to_s.downcase
        known.map { |each| each.to_s.downcase }.any? do |each|
          DidYouMean::Levenshtein.distance(name, each) <= (name.size < 7 ? 1 : 2) || name.chars.sort == each.chars.sort
        end
      end

      # The methods that an object has and others of its kind do not.
      def own_methods(object)
        usual = object.is_a?(Module) ? Class : Object
        object.methods + object.private_methods - usual.instance_methods - usual.private_instance_methods
      end

      private

      def missing_gem(error)
        return unless error.is_a?(LoadError) && error.path && !Fixload.roots.empty?

        gem = Channel.ask("gem like", error.path[%r{\A[^/]*}]).first
        Gap.new("the gem #{gem} cannot be loaded") if gem
      end

      def missing_member(error)
        return unless error.is_a?(NameError) && error.name

        return Gap.new("Fixload does not have Active Support's `#{error.name}`") if LEFT_OUT.include?(error.name)

        receiver = error.receiver
        owner = receiver.is_a?(Module) ? receiver : receiver.class
        return method_of_gem(error) unless Skipped.partial?(owner)

        separator = error.name.match?(/\A[A-Z]/) ? "::" : receiver.is_a?(Module) ? "." : "#"
        known = separator == "::" ? owner.constants : own_methods(receiver)
        return if !in_application?(error) && misspelt?(error.name, known)

        Gap.new(Skipped.reason_for(owner, "#{separator}#{error.name}"))
      rescue ArgumentError # An error that was raised by hand has no receiver.
        nil
      end

      # Gems add methods to other classes, and name them after themselves: business_time adds `3.business_days`.
      # A word that the receiver's own methods have, such as `time`, points at no gem.
      def method_of_gem(error)
        return if !error.is_a?(NoMethodError) || error.receiver.nil? || Fixload.roots.empty?

        known = error.receiver.methods
        return if misspelt?(error.name, known)

        new_words = words_of(error.name) - known.flat_map { |name| words_of(name) }
        gem = new_words.lazy.filter_map { |word| Channel.ask("gem like", word).first }.first
        Gap.new("`#{error.name}` seems to come from the gem #{gem}") if gem
      end

      def words_of(name) = name.to_s.scan(/[a-z]{3,}/)

      # The application's code works under Rails. What it raises on purpose, though, is about the template's arguments.
      def failed_in_application(error)
        return unless in_application?(error)

        is_in_substitute = error.backtrace.first.b.start_with?(Loader::OWN_FOLDER.b)
        is_about_environment = error.is_a?(KeyError) && error.message.match?(/\Akey not found: "[A-Z\d_]+"/)
        is_missing = [NameError, ScriptError, TypeError].any? { |type| error.is_a?(type) }
        return unless is_missing || is_in_substitute || is_about_environment

        Gap::Failed.new("its code fails outside Rails, with #{Failure.new(error).message}")
      end

      def in_application?(error) = !Loader.origin_among(error.backtrace || []).nil?
    end
  end
end
