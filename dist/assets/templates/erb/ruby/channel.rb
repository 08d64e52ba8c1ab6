# frozen_string_literal: true

module Fixload
  EMBEDDED = RUBY_PLATFORM.include?("wasm")

  # Messages to and from Node, over standard input and output. ../frames.ts describes the format.
  module Channel
    MARK = "\0fixload\0"

    class << self
      def open
        @input, @output = EMBEDDED ? [STDIN, STDOUT] : [STDIN.dup.binmode, STDOUT.dup.binmode]
        if EMBEDDED
          require "stringio"
          $stdin = StringIO.new
        else
          STDIN.reopen(File::NULL)
          STDOUT.reopen(STDERR)
        end
        @output.sync = STDOUT.sync = true
        $stdout = $stderr
      end

      # Nil once Node has closed the pipe.
      def read
        @input.gets("\n")&.split(" ")&.map { |size| @input.read(size.to_i).force_encoding(Encoding::UTF_8) }
      end

      def write(*fields)
        @output.write("#{MARK}#{fields.map(&:bytesize).join(" ")}\n")
        fields.each { |field| @output.write(field) }
      end

      # ../answers.ts has the questions. An answer is a list of texts.
      def ask(*question)
        write("question", *question.map(&:to_s))
        kind, *texts = read
        kind == "answer" ? texts : raise(ArgumentError, texts.first)
      end
    end
  end
end
