# frozen_string_literal: true

# The user's command has loaded the real Active Support, and most likely a whole application.
require "active_support/all"
require "active_support/core_ext/digest/uuid"
require "yaml"
require "zlib"

if defined?(ActiveRecord::Base)
  require "active_record/fixtures"
else
  require_relative "rails/fixture_set"
end
require_relative "rails/rails" unless defined?(Rails)

module Fixload
  # The application is all here, so there is nothing to load and every error is a mistake.
  module Surroundings
    def self.prepare = nil
    def self.supply_method(_error) = false
    def self.gap_behind(_error) = nil
  end
end
