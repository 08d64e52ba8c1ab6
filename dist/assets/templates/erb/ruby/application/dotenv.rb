# frozen_string_literal: true

module Fixload
  # The variables that the dotenv gem gives an application. Without them its code would take its defaults.
  module Dotenv
    # A value that uses other variables or a command is left out.
    ASSIGNMENT = /^(?:export +)?(\w+) *= *(?:'([^']*)'|"([^"$\\]*)"|([^\s#'"$][^\r\n#$]*?)?)[ \t]*(?:#.*)?\r?$/

    def self.load
      names = [".env.#{Rails.env}.local", (".env.local" unless Rails.env.test?), ".env.#{Rails.env}", ".env"]
      paths = names.compact.map { |name| File.join(Fixload.roots.last, name) }.select { |path| File.file?(path) }
      return if paths.empty? || Channel.ask("gem like", "dotenv").empty?

      paths.each do |path|
        assignments = File.read(path, encoding: "BOM|UTF-8").scrub.scan(ASSIGNMENT)
        values = assignments.to_h { |name, *forms| [name, forms.join] }
        values.except("RAILS_ENV").each { |name, value| ENV[name] ||= value }
      end
    end
  end
end
