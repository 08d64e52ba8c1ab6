# frozen_string_literal: true

module Fixload
  module Limits
    # Not a StandardError, so that a template's own `rescue` lets it through.
    class Exceeded < Exception; end

    OUTPUT_MEGABYTES = 256
    WRITES = 30_000_000
    MEMORY_BYTES = 4 * 1024**3
    GRACE_SECONDS = 2

    class << self
      # Node keeps the time, but it cannot kill a Ruby behind a wrapper script, nor any after its own death.
      def within(seconds)
        return yield if EMBEDDED

        watchdog = Thread.new do
          sleep seconds + GRACE_SECONDS
          exit!(1)
        end
        yield
      ensure
        watchdog&.kill
      end

      def check_output(bytes, writes)
        raise Exceeded, "wrote more than #{OUTPUT_MEGABYTES} MB" if bytes > OUTPUT_MEGABYTES * 1024 * 1024
        raise Exceeded, "wrote more than #{WRITES / 1_000_000} million pieces of text" if writes > WRITES
      end

      # WebAssembly has this limit of itself, and only Linux enforces the setting.
      def cap_memory
        return unless RUBY_PLATFORM.include?("linux")

        current, highest = Process.getrlimit(:DATA)
        Process.setrlimit(:DATA, [current, MEMORY_BYTES].min, highest)
      end
    end
  end
end
