# frozen_string_literal: true

module ActiveSupport
  # A length of time that remembers its units: a month after 31 January is the end of February.
  class Duration
    include Comparable

    SECONDS = {
      years: 31_556_952, months: 2_629_746, weeks: 604_800, days: 86_400, hours: 3600, minutes: 60, seconds: 1
    }.freeze
    CALENDAR_UNITS = %i[years months weeks days].freeze
    ISO_8601 = /\A([-+])?P#{%w[Y M W D T H M S].map { |unit| unit == "T" ? "T?" : "(?:(-?[\\d.]+)#{unit})?" }.join}\z/

    # The number on the left of an operator, as in `2 * 1.day`.
    Operand = Struct.new(:number) do
      def +(duration) = Duration.seconds(number) + duration
      def -(duration) = Duration.seconds(number) - duration
      def *(duration) = duration * number
      def /(duration) = number / duration.value
      def %(duration) = Duration.build(number % duration.value)
      def <=>(duration) = number <=> duration.value
      include Comparable
    end

    class << self
      SECONDS.each { |unit, seconds| define_method(unit) { |count| new(count * seconds, { unit => count }) } }

      def build(value)
        rest = value.round(9).abs
        sign = value <=> 0
        parts = SECONDS.to_h do |unit, seconds|
          count, rest = unit == :seconds ? [rest, 0] : rest.divmod(seconds)
          [unit, count * sign]
        end
        new(value, parts)
      end

      def parse(text)
        sign, *counts = ISO_8601.match(text)&.captures
        raise ArgumentError, "Invalid ISO 8601 duration: #{text.inspect}" if counts.none?

        numbers = counts.map { |count| count&.include?(".") ? count.to_f : count&.to_i }
        parts = SECONDS.keys.zip(numbers).to_h.compact
        new(parts.sum { |unit, count| count * SECONDS[unit] }, parts) * (sign == "-" ? -1 : 1)
      end
    end

    attr_reader :value, :parts

    def initialize(value, parts)
      @value = value
      @parts = value == 0 ? parts : parts.reject { |_, count| count == 0 }
    end

    def +(other)
      other = Duration.seconds(other) unless other.is_a?(Duration)
      Duration.new(value + other.value, parts.merge(other.parts) { |_, own, given| own + given })
    end

    def -(other) = self + -other
    def -@ = self * -1
    def +@ = self
    def *(other) = other.is_a?(Duration) ? value * other.value : scale(:*, other)
    def /(other) = other.is_a?(Duration) ? value / other.value : scale(:/, other)
    def %(other) = Duration.build(value % seconds_in(other))
    def <=>(other) = value <=> seconds_in(other)
    def ==(other) = value == seconds_in(other)
    def eql?(other) = other.is_a?(Duration) && value.eql?(other.value)
    def hash = value.hash
    def coerce(number) = [Operand.new(number), self]
    def is_a?(type) = type == Duration || value.is_a?(type)
    alias kind_of? is_a?

    def to_s = value.to_s
    def to_i = value.to_i
    alias in_seconds to_i
    def as_json(_options = nil) = to_i
    def variable? = parts.any? { |unit, _| CALENDAR_UNITS.include?(unit) }
    SECONDS.except(:seconds).each { |unit, seconds| define_method("in_#{unit}") { value / seconds.to_f } }

    def since(time = Time.current) = shift(time, 1)
    alias from_now since
    alias after since

    def ago(time = Time.current) = shift(time, -1)
    alias until ago
    alias before ago

    def inspect
      return "#{value} seconds" if parts.empty?

      parts.slice(*SECONDS.keys).map { |unit, count| "#{count} #{count == 1 ? unit.to_s.chop : unit}" }.to_sentence
    end

    def iso8601
      counts = parts.reject { |_, count| count == 0 }
      if counts.key?(:weeks) && counts.slice(:years, :months, :days).any?
        counts[:days] = counts.fetch(:days, 0) + counts.delete(:weeks) * 7
      end
      date, time = [CALENDAR_UNITS, %i[hours minutes seconds]].map do |units|
        counts.slice(*units).map { |unit, count| "#{count}#{unit[0].upcase}" }.join
      end
      counts.empty? ? "PT0S" : "P#{date}#{"T" unless time.empty?}#{time}"
    end

    private

    def seconds_in(other) = other.is_a?(Duration) ? other.value : other

    def scale(operator, number)
      scaled = parts.transform_values { |count| count.public_send(operator, number) }
      Duration.new(value.public_send(operator, number), scaled)
    end

    def shift(time, sign)
      return time.since(sign * value) if parts.empty?

      parts.inject(time) do |result, (unit, count)|
        count *= sign
        CALENDAR_UNITS.include?(unit) ? result.advance(unit => count) : result.since(count * SECONDS[unit])
      end
    end

    def method_missing(name, ...) = value.respond_to?(name) ? value.public_send(name, ...) : super
    def respond_to_missing?(name, _include_private) = value.respond_to?(name)
  end

  # Lets Date and Time add and subtract a Duration.
  module DurationArithmetic
    def +(other) = Duration === other ? other.since(self) : super
    def -(other) = Duration === other ? other.ago(self) : super
  end
end
