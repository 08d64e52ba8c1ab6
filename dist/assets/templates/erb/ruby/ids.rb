# frozen_string_literal: true

module Fixload
  # The ids of labels, for when a helpers file or the application has its own `FixtureSet.identify`.
  module Ids
    USUAL_SOURCES = ["#{__dir__}/rails/fixture_set.rb", "/lib/active_record/fixtures.rb"].freeze

    class << self
      def replaced? = !identify.source_location&.first&.end_with?(*USUAL_SOURCES)

      # Takes and gives JSON lists.
      def of_labels(type, labels)
        require "json"
        types = takes_type? ? [type.to_sym] : []
        ids = ::JSON.parse(labels).map do |label|
          identify.call(label, *types) or raise ArgumentError, "it gave no id for #{label.inspect}"
        end
        ::JSON.generate(ids.map(&:to_s))
      end

      private

      def identify = ::ActiveRecord::FixtureSet.method(:identify)
      def takes_type? = identify.arity != 1
    end
  end
end
