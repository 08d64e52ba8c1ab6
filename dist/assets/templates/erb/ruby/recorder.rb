# frozen_string_literal: true

module Fixload
  # Collects a template's output, with eight bytes for each write, and the gaps that it met.
  # ../output-map.ts and ../gaps.ts read the result.
  class Recorder
    BATCH_WRITES = 4096
    BATCH_BYTES = 1 << 20

    class << self
      # ../../../model/stand-in.ts recognises this text. No two are alike, so that no two rows collide.
      def next_stand_in = "fixloadstandin#{@count = @count.to_i + 1}x"
    end

    attr_reader :output

    # `texts` has the text of each piece of the template, and nil for a tag.
    def initialize(path, texts)
      @path = path
      @texts = texts
      @output = +""
      @pieces = []
      @offsets = []
      @packed = ["".b, "".b]
      @next_check = BATCH_BYTES
      @gaps = {}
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

    # Called with the error of a statement, and the pieces that it was to write. Returns the value for its variables.
    def recover(error, buffer, pieces)
      gap = Surroundings.gap_behind(error) or raise error
      # The stand-in for a loop is indented as the loop's text is, which tells rows from columns and values.
      indentation = pieces.map { |piece| @texts[piece] || "tag" }.join[/\A\s*/]
      stand_in = Recorder.next_stand_in if pieces.any?
      write(buffer, pieces.first, indentation + stand_in) if stand_in
      note(gap, error.backtrace || [], (stand_in if pieces.one?), pieces.first)
      Unknown.new(gap)
    end

    # The fields that follow the output and the pieces in the reply.
    def fields = [*pack, @gaps.empty? ? "[]" : ::JSON.generate(@gaps.values)]

    private

    def pack
      [@pieces, @offsets].zip(@packed) { |numbers, bytes| numbers.pack("L*", buffer: bytes) && numbers.clear }
      Limits.check_output(@output.bytesize, @packed.first.bytesize / 4)
      @next_check = @output.bytesize + BATCH_BYTES
      @packed
    end

    # A tag in a loop is noted once.
    def note(gap, frames, stand_in, piece)
      line = frames.find { |frame| frame.b.start_with?("#{@path}:".b) }&.byteslice((@path.bytesize + 1)..).to_i
      @gaps[[gap.message, line, piece]] ||= {
        reason: gap.message.scrub,
        line: line,
        standIn: stand_in,
        origin: Loader.origin_among(frames),
        mayBeRubyVersion: gap.is_a?(Gap::Failed) && (RUBY_VERSION.split(".").map(&:to_i) <=> [3, 4]).negative?
      }
    end
  end
end
