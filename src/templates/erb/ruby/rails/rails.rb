# frozen_string_literal: true

module Rails
  # A name that can be asked about itself: `Rails.env.test?`.
  class Environment < String
    def local? = development? || test?

    private

    def method_missing(name, *) = name.end_with?("?") ? self == name[0..-2] : super
    def respond_to_missing?(name, _include_private) = name.end_with?("?")
  end

  def self.root
    require "pathname"
    Pathname.new(Fixload.roots.last || Fixload.folder)
  end

  def self.public_path = root.join("public")
  def self.env = Environment.new(ENV["RAILS_ENV"].presence || "test")
end
