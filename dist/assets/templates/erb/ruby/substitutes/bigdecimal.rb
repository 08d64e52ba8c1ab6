# frozen_string_literal: true

# Exact decimals for a Ruby without the bigdecimal gem. Only a quotient that does not end differs from the gem's,
# whose number of digits varies with its version.
class BigDecimal < Numeric
  QUOTIENT_DIGITS = 32
  NUMBER = /\A\s*[-+]?(?:\d[\d_]*(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?/i
  ROUND_UP, ROUND_DOWN, ROUND_HALF_UP, ROUND_HALF_DOWN, ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN =
    %i[up down half_up half_down ceiling floor half_even]

  def initialize(rational)
    super()
    @value = rational
  end

  def to_r = @value
  def to_i = @value.to_i
  def to_f = @value.to_f
  def to_d = self
  def hash = @value.hash
  def eql?(other) = other.is_a?(BigDecimal) && self == other
  def coerce(other) = [other.to_d, self]
  def -@ = BigDecimal.new(-@value)
  def <=>(other) = (@value <=> other.to_d.to_r if other.is_a?(Numeric))
  def /(other) = (@value / other.to_d.to_r).to_d
  def **(other) = (@value**other).to_d

  %i[+ - * %].each do |operator|
    define_method(operator) { |other| BigDecimal.new(@value.public_send(operator, other.to_d.to_r)) }
  end

  %i[floor ceil truncate].each do |name|
    define_method(name) { |digits = nil| digits ? @value.public_send(name, digits).to_d : @value.public_send(name) }
  end

  def round(digits = nil, mode = nil, half: :up)
    rounded =
      case mode
      when :up then negative? ? floor(digits) : ceil(digits)
      when :down, :truncate then truncate(digits)
      when :ceiling, :ceil then ceil(digits)
      when :floor then floor(digits)
      else @value.round(digits || 0, half: { half_down: :down, half_even: :even, banker: :even }.fetch(mode, half))
      end
    mode || digits&.positive? ? rounded.to_d : rounded.to_i
  end

  def to_s(_format = "F")
    places = (1..).find { |count| (@value * 10**count).denominator == 1 }
    digits = (@value.abs * 10**places).to_i.to_s.rjust(places + 1, "0")
    "#{"-" if negative?}#{digits.insert(-places - 1, ".")}"
  end
  alias inspect to_s
  alias to_digits to_s
end

module Kernel
  def BigDecimal(value, precision = 0)
    return precision.zero? ? value.to_d : format("%.#{precision - 1}e", value).to_d unless value.is_a?(String)

    value[BigDecimal::NUMBER] == value.rstrip or raise ArgumentError, "invalid value for BigDecimal(): #{value.inspect}"
    value.to_d
  end
  module_function :BigDecimal
end

class Numeric
  def to_d(precision = 0)
    return BigDecimal(self, precision) unless precision.zero?

    is_a?(Float) ? to_s.to_d : BigDecimal.new(to_r.round(BigDecimal::QUOTIENT_DIGITS).to_r)
  end
end

class String
  def to_d = BigDecimal.new(self[BigDecimal::NUMBER].to_s.sub(/(?<!\d)\./, "0.").to_r)
end

class NilClass
  def to_d = 0.to_d
end
