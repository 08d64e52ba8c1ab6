# frozen_string_literal: true

require_relative "channel"
require_relative "clock"
require_relative "failure"
require_relative "limits"
require_relative "template"

module Fixload
  class << self
    # The working folder, and the template that is being rendered.
    attr_accessor :root, :template_path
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
      case action
      when "start" then start(*arguments)
      when "load" then Limits.within(@seconds) { load_helpers(*arguments) }
      when "render" then return ["done", *Limits.within(@seconds) { render(*arguments) }]
      end
      ["done"]
    rescue Exception => error # Also exit, a syntax error and a stack overflow.
      ["raised", *Failure.new(error).fields]
    end

    def start(root, now, zone, seconds, model_names)
      @seconds = seconds.to_f
      Encoding.default_external = Encoding::UTF_8
      Dir.chdir(Fixload.root = root)
      if defined?(::ActiveSupport)
        require_relative "with_rails"
      else
        require_relative "without_rails"
        Models.install(model_names.split)
      end
      Clock.install(now, zone)
      ::Time.zone_default = ::Time.find_zone!(zone) unless zone == "UTC" && ::Time.zone_default
    end

    # `require` keeps a file from running twice when another one requires it too.
    def load_helpers(path) = path.end_with?(".rb") ? require(path) : load(path)

    def render(path, text)
      Dir.chdir(Fixload.root)
      Template.new(Fixload.template_path = path, text).render
    end
  end
end
