# frozen_string_literal: true

# The renderer script. Every Ruby runs this one: the system's, the embedded one and the user's own command.
abort "Fixload's templates need Ruby 3.0 or later, and this is Ruby #{RUBY_VERSION}." if RUBY_VERSION.to_i < 3

require_relative "renderer"

Fixload::Renderer.new.serve
