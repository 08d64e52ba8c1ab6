# frozen_string_literal: true

require_relative "channel"
require_relative "clock"
require_relative "failure"
require_relative "gap"
require_relative "ids"
require_relative "limits"
require_relative "template"

module Fixload
  class << self
    # The working folder, and the template that is being rendered.
    attr_accessor :folder, :template_path

    # The folder of the Rails application, or those of an engine and its dummy application. Empty outside Rails.
    attr_accessor :roots
  end

  # Carries out Node's requests until there are no more.
  class Renderer
    def serve
      Channel.open
      while (request = Channel.read)
        Channel.write(*reply(*request))
      end
      # A helpers file may have loaded a test framework, which would run from at_exit.
      exit!(0)
    end

    private

    def reply(action, *arguments)
      ["done", *(action == "start" ? start(Hash[*arguments]) : Limits.within(@seconds) { run(action, *arguments) })]
    rescue Exception => error # Also exit, a syntax error and a stack overflow.
      ["raised", *Failure.new(error).fields]
    end

    # Returns the fields of the reply.
    def run(action, *arguments)
      Dir.chdir(Fixload.folder)
      case action
      when "load" then load_helpers(*arguments)
      when "render" then render(*arguments)
      when "replaces-identify" then [Ids.replaced?.to_s]
      when "identify" then [Ids.of_labels(*arguments)]
      end
    end

    # ../ruby-session.ts lists the settings.
    def start(settings)
      @seconds = settings.fetch("seconds").to_f
      Encoding.default_external = Encoding::UTF_8
      Dir.chdir(Fixload.folder = settings.fetch("folder"))
      Fixload.roots = settings.fetch("roots").lines(chomp: true)
      if defined?(::ActiveSupport)
        require_relative "with_rails"
      else
        require_relative "without_rails"
        Models.install(settings.fetch("models").split)
      end
      Clock.install(*settings.fetch_values("now", "localZone"))
      choose_zone(*settings.fetch_values("givenZone", "applicationZone"))
      []
    end

    # An application that the command has booted has set its own zone.
    def choose_zone(given, of_application)
      return if given.empty? && ::Time.zone_default

      ::Time.zone_default = ::Time.find_zone!(given.empty? ? of_application : given)
    end

    # `require` keeps a file from running twice when another one requires it too.
    def load_helpers(path)
      path.end_with?(".rb") ? require(path) : load(path)
      []
    end

    def render(path, text) = Template.new(Fixload.template_path = path, text).render
  end
end
