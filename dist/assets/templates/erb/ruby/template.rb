# frozen_string_literal: true

require "erb"
require_relative "recorder"
require_relative "scope"

module Fixload
  # Renders ERB as Rails does for fixtures, and notes where each part of the output came from.
  # ../output-map.ts reads the result.
  class Template
    # ERB's own compiler, made to number the pieces of the template and to write them through a Recorder.
    class Compiler < ERB::Compiler
      attr_reader :starts, :ends, :texts

      def initialize
        super(nil) # Rails sets no trim mode.
        self.pre_cmd = ["_erbout = _fixload.output"]
        self.post_cmd = ["_erbout"]
        @starts = []
        @ends = []
        @texts = []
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
        out.push("_fixload.write(_erbout, #{piece(text)}, #{text.dump}.freeze)#{"\n" * text.count("\n")}")
      end

      def add_insert_cmd(out, code) = out.push("_fixload.write(_erbout, #{piece(nil)}, ((#{code}).to_s))")

      private

      def end_piece(out)
        add_put_cmd(out, content)
        self.content = +""
      end

      # A tag has no text.
      def piece(text)
        @texts << text
        @starts << @piece_start
        @ends << @piece_start + text.to_s.bytesize
        @starts.size - 1
      end
    end

    def initialize(path, text)
      @path = path
      @text = text
      @compiler = Compiler.new
    end

    # Nearly all templates succeed as they are. One that does not gets another try if the application's test setup
    # has the method that it missed, and another, with each statement guarded, if it met a gap.
    def render
      code, _encoding, frozen = @compiler.compile(@text)
      # The code starts with one magic comment, or two.
      first_line = frozen.nil? ? 0 : -1
      begin
        run(code, first_line)
      rescue Exception => error
        retry if Surroundings.supply_method(error)
        raise if @is_guarded || !Surroundings.gap_behind(error)

        @is_guarded = true
        code = Channel.ask("guard template", code).first
        retry
      end
    end

    private

    def run(code, first_line)
      Surroundings.prepare
      recorder = Recorder.new(@path, @compiler.texts)
      scope = Scope.fresh_binding
      scope.local_variable_set(:_fixload, recorder)
      output = eval(code, scope, @path, first_line)
      [output.to_s, @compiler.starts.pack("L*"), @compiler.ends.pack("L*"), *recorder.fields]
    end
  end
end
