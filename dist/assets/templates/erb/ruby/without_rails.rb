# frozen_string_literal: true

# What a template finds loaded in a Rails application, for a Ruby that has none.
require_relative "fake_data"
require_relative "libraries"
require "time"

Fixload::Libraries.install

%w[
  object module string enumerable hash duration numeric calendar date date_time time time_with_zone time_zone
  formats json
].each { |name| require_relative "active_support/#{name}" }
%w[constants diagnosis dotenv isolation loader models requires setup skipped]
  .each { require_relative "application/#{_1}" }
require_relative "rails/rails"
require_relative "rails/fixture_set"

module ActiveSupport
  autoload :Concern, "#{__dir__}/active_support/concern"
  autoload :HashWithIndifferentAccess, "#{__dir__}/active_support/hash_with_indifferent_access"
  autoload :Inflector, "#{__dir__}/active_support/inflector"
  autoload :OrderedOptions, "#{__dir__}/active_support/ordered_options"

  def self.on_load(name, &block)
    ActiveRecord::FixtureSet.class_eval(&block) if name == :active_record_fixture_set
    ActiveRecord::Base.class_eval(&block) if name == :active_record
  end
end

autoload :HashWithIndifferentAccess, "#{__dir__}/active_support/hash_with_indifferent_access"

module ActiveStorage
  autoload :FixtureSet, "#{__dir__}/rails/active_storage"
end

module ActionText
  class FixtureSet
    def self.attachment(*, **)
      raise Fixload::Gap, "an Action Text attachment is signed with the application's secret key"
    end
  end
end

module Fixload
  # What template.rb asks of the Ruby around it. with_rails.rb has the other version.
  module Surroundings
    def self.prepare
      # Not earlier, so that a helpers file can define a class in place of the application's.
      Loader.open(Object)
      FakeData.seed
    end

    def self.supply_method(error) = Setup.run_for_method(error)
    def self.gap_behind(error) = Diagnosis.gap_behind(error)
  end

  [Rails, ActionText, ActiveRecord, ActiveStorage, ActiveSupport].each { |part| Skipped.mark_partial(part) }
  Constants.install
  unless roots.empty?
    Dotenv.load
    Loader.install
    Isolation.refuse_programs
    Isolation.refuse_network if defined?(::BasicSocket)
  end
  $LOAD_PATH.push(*%w[lib test spec].map { |name| File.join(folder, name) })
  Limits.cap_memory
end
