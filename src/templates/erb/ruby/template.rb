# frozen_string_literal: true

require "erb"
require_relative "scope"

module Fixload
  # Renders ERB as Rails does for fixtures, and notes where each part of the output came from.
  # ../output-map.ts reads the result.
  class Template
    # ERB's own compiler, made to number the pieces of the template and to write them through a Recorder.
    class Compiler < ERB::Compiler
      attr_reader :starts, :ends

      def initialize
        super(nil) # Rails sets no trim mode.
        self.pre_cmd = ["_erbout = _fixload.output"]
        self.post_cmd = ["_erbout"]
        @starts = []
        @ends = []
        @offset = @piece_start = 0
      end

      def compile_stag(token, out, scanner)
        super
        end_piece(out) if token == "<%%" # Its output is shorter than itself, which would shift the text after it.
        @piece_start = @offset + (scanner.stag ? 0 : token.bytesize) if content.empty?
        @offset += token.bytesize
      end

      def compile_etag(token, out, scanner)
        super
        @offset += token.bytesize
        @piece_start = @offset unless scanner.stag
      end

      # Before Ruby 3.2, ERB drops a comment's line breaks, and later errors name the wrong line.
      def compile_content(tag, out) = tag == "<%#" ? content.count("\n").times { out.cr } : super

      def add_put_cmd(out, text)
        out.push("_fixload.write(_erbout, #{piece(text.bytesize)}, #{text.dump}.freeze)#{"\n" * text.count("\n")}")
      end

      def add_insert_cmd(out, code) = out.push("_fixload.write(_erbout, #{piece(0)}, ((#{code}).to_s))")

      private

      def end_piece(out)
        add_put_cmd(out, content)
        self.content = +""
      end

      def piece(size)
        @starts << @piece_start
        @ends << @piece_start + size
        @starts.size - 1
      end
    end

    # Appends to the output, and keeps eight bytes for each write.
    class Recorder
      BATCH_WRITES = 4096
      BATCH_BYTES = 1 << 20

      attr_reader :output

      def initialize
        @output = +""
        @pieces = []
        @offsets = []
        @packed = ["".b, "".b]
        @next_check = BATCH_BYTES
      end

      def write(buffer, piece, text)
        offset = buffer.bytesize
        @pieces << piece
        @offsets << offset
        pack if offset > @next_check || @pieces.size == BATCH_WRITES
        buffer << text
      rescue Encoding::CompatibilityError # ENV and File.binread give UTF-8 without saying so.
        buffer.force_encoding(Encoding::UTF_8) << text.dup.force_encoding(Encoding::UTF_8)
      end

      def pack
        [@pieces, @offsets].zip(@packed) { |numbers, bytes| numbers.pack("L*", buffer: bytes) && numbers.clear }
        Limits.check_output(@output.bytesize, @packed.first.bytesize / 4)
        @next_check = @output.bytesize + BATCH_BYTES
        @packed
      end
    end

    def initialize(path, text)
      @path = path
      @text = text
    end

    def render
      compiler = Compiler.new
      code, _encoding, frozen = compiler.compile(@text)
      recorder = Recorder.new
      scope = Scope.fresh_binding
      scope.local_variable_set(:_fixload, recorder)
      # The code starts with one magic comment, or two.
      output = eval(code, scope, @path, frozen.nil? ? 0 : -1)
      [output.to_s, compiler.starts.pack("L*"), compiler.ends.pack("L*"), *recorder.pack]
    end
  end
end
