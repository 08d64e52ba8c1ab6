# frozen_string_literal: true

# Not nested in `module Fixload`, or that module's constants would hide an application's Template or Channel.
class Fixload::Scope
  # As in Rails, each file has an object of its own class: its variables and methods stay in the file.
  def self.fresh_binding
    Class.new(ActiveRecord::FixtureSet.context_class) do
      def template_binding = binding

      def binary(path) = %(!!binary "#{[File.binread(path)].pack("m0")}")
    end.new.template_binding
  end
end
