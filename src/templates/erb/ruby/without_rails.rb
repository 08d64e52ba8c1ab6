# frozen_string_literal: true

# What a template finds loaded in a Rails application, for a Ruby that has none.
require_relative "libraries"
require_relative "models"
require "time"

Fixload::Libraries.install

%w[object string enumerable hash duration numeric calendar date date_time time time_with_zone time_zone formats json]
  .each { |name| require_relative "active_support/#{name}" }
require_relative "rails/rails"
require_relative "rails/fixture_set"

module ActiveSupport
  autoload :Concern, "#{__dir__}/active_support/concern"
  autoload :HashWithIndifferentAccess, "#{__dir__}/active_support/hash_with_indifferent_access"
  autoload :Inflector, "#{__dir__}/active_support/inflector"

  # Of the parts of Rails that have a load hook, only the fixture set is here.
  def self.on_load(name, &block)
    ActiveRecord::FixtureSet.class_eval(&block) if name == :active_record_fixture_set
  end
end

module ActiveStorage
  autoload :FixtureSet, "#{__dir__}/rails/active_storage"
end

module ActionText
  class FixtureSet
    def self.attachment(*, **)
      raise LoadError, "an Action Text attachment is signed with the application's secret key, which only Rails has"
    end
  end
end

$LOAD_PATH.push(*%w[lib test spec].map { |folder| File.join(Fixload.folder, folder) })
Fixload::Limits.cap_memory
