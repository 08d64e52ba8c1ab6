# frozen_string_literal: true

module Fixload
  # An exception as ../failure.ts takes it, in the same words under every version of Ruby.
  class Failure
    LONGEST_MESSAGE = 500
    MOST_FRAMES = 200

    def initialize(error)
      @error = error
    end

    def fields = [kind, tidy(message), corrections.first.to_s, frames.join("\n")]

    def message
      case @error
      when Limits::Exceeded, Gap then @error.message
      when NoMemoryError then "ran out of memory"
      when SystemExit then @error.message == "exit" ? "it called exit" : "it called abort: #{@error.message}"
      when SyntaxError then syntax_message
      when NameError then "#{name_message} (#{@error.class})"
      else "#{@error.message} (#{@error.class})"
      end
    end

    # The names that a misspelt one may stand for.
    def corrections
      return [] unless @error.is_a?(NameError)

      require "did_you_mean"
      @error.corrections
    rescue StandardError, LoadError, Gap
      []
    end

    private

    def kind
      case @error
      when Limits::Exceeded, NoMemoryError then "limit"
      when SyntaxError then "syntax"
      when NameError, LoadError then "missing"
      when Gap then "gap"
      else "other"
      end
    end

    # Only the complaint: the code that Ruby quotes is ERB's, not the user's.
    def syntax_message
      text = @error.message.scrub
      complaint = text[/^ *\| *\^~* (.+)/, 1] || text[/:\d+: (?:syntax error, )?(.+)/, 1] || text
      "#{complaint} (SyntaxError)"
    end

    # Before Ruby 3.3 the message holds the whole receiver, which may be ENV with its secrets.
    def name_message
      text = @error.message.scrub.lines.first.to_s.chomp
      return text.sub(/(?:Fixload::Scope|#<Class:0x\h+>)::/, "") unless text.start_with?("undefined")

      "undefined #{@error.is_a?(NoMethodError) ? "method" : "variable or method"} `#{@error.name}`#{receiver}"
    end

    def receiver
      case (object = @error.receiver)
      when nil, true, false, Module then " for #{object.inspect}"
      when ActiveRecord::FixtureSet.context_class then ""
      else " for an instance of #{object.class}"
      end
    rescue ArgumentError # An error that was raised by hand has none.
      ""
    end

    # A syntax error has no frame in its own file, but its message starts like one.
    def frames
      own = @error.is_a?(SyntaxError) ? @error.message.scrub.lines(chomp: true).first(1) : []
      (own + (@error.backtrace || []).uniq.first(MOST_FRAMES)).map(&:b)
    end

    def tidy(text)
      text = text.dup.force_encoding(Encoding::UTF_8).scrub.strip
      text.size > LONGEST_MESSAGE ? "#{text[0, LONGEST_MESSAGE]}…" : text
    end
  end
end
