# frozen_string_literal: true

module Rails
  # A name that can be asked about itself: `Rails.env.test?`.
  class Environment < String
    def local? = development? || test?

    private

    def method_missing(name, *) = name.end_with?("?") ? self == name[0..-2] : super
    def respond_to_missing?(name, _include_private) = name.end_with?("?")
  end

  # Keeps nothing, as the cache of a test environment does.
  module NullCache
    def self.fetch(key, *, **) = (yield key if block_given?)
    %i[read write delete clear exist?].each { |name| define_singleton_method(name) { |*, **| nil } }
  end

  module NullLogger
    %i[debug info warn error fatal].each { |level| define_singleton_method(level) { |*| true } }
  end

  class << self
    def root
      require "pathname"
      Pathname.new(Fixload.roots.last || Fixload.folder)
    end

    def public_path = root.join("public")
    def env = Environment.new(ENV["RAILS_ENV"].presence || "test")
    def application = Application.instance
    def configuration = application.config
    def cache = NullCache
    def logger = NullLogger
  end
end
