# frozen_string_literal: true

module Fixload
  # Keeps account of the application's statements that could not run, so that nothing which depends on one gets a
  # wrong value. The code of ../../application/guard-file.ts calls this.
  module Skipped
    @partial = {}.compare_by_identity
    @constants = {}

    class << self
      # Returns the value for what the statement would have changed.
      def statement(error, receiver)
        gap = gap_for(error)
        if receiver.is_a?(Module) && !(Class <= receiver)
          mark_partial(receiver, "#{Constants.name_of(receiver) || "a class"} loads only in part: #{gap.message}")
        end
        Unknown.new(gap)
      end

      # A class whose parent is missing still has its own constants and methods.
      def superclass(error)
        gap = gap_for(error)
        parent = Class.new { define_method(:initialize) { |*, **| raise gap.again } }
        mark_partial(parent, gap.message)
        parent
      end

      def constant(unknown, nesting, name, assigned:)
        owner = assigned ? nesting.first || Object : [*nesting, Object].find { _1.const_defined?(name, false) }
        if owner.const_defined?(name, false) && !owner.autoload?(name, false)
          return if Module === owner.const_get(name) || !Loader.defined_by_application?(owner, name)

          owner.send(:remove_const, name)
        end
        remember_constant(owner, name, unknown.__gap__)
        # Otherwise Ruby would find a parent's constant of the same name.
        owner.const_set(name, unknown) if !owner.autoload?(name, false) && visible_from_outside?(owner, name)
      end

      def remember_constant(owner, name, gap) = @constants[[owner.object_id, name]] = gap
      def gap_of_constant(owner, name) = @constants[[owner.object_id, name]]

      # A module is partial when it may lack something that it has in the application. One of Fixload's own
      # versions of a part of Rails needs no reason.
      def mark_partial(owner, reason = nil)
        @partial[owner] = reason unless @partial.key?(owner)
      end

      def partial?(owner) = owner.ancestors.any? { |ancestor| @partial.key?(ancestor) }
      def built_in?(owner) = @partial.key?(owner) && @partial[owner].nil?

      # Why a partial module lacks a member, which is written as `.first` or `::LIMIT`.
      def reason_for(owner, member)
        @partial[owner.ancestors.find { |ancestor| @partial.key?(ancestor) }] ||
          "Fixload has no #{Constants.name_of(owner)}#{member}"
      end

      def attempt
        yield
      rescue Gap, StandardError
        nil
      end

      def quietly
        before = $VERBOSE
        $VERBOSE = nil
        yield
      ensure
        $VERBOSE = before
      end

      private

      def gap_for(error)
        raise error if [Limits::Exceeded, NoMemoryError, SignalException].any? { |type| error.is_a?(type) }

        Diagnosis.gap_behind(error) || Gap::Failed.new(Failure.new(error).message)
      end

      def visible_from_outside?(owner, name)
        owner != Object && (owner.const_defined?(name) || Object.const_defined?(name))
      end
    end
  end
end
