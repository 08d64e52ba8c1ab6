# frozen_string_literal: true

class Numeric
  ActiveSupport::Duration::SECONDS.each do |unit, seconds|
    define_method(unit) { ActiveSupport::Duration.new(self * seconds, { unit => self }) }
    alias_method unit.to_s.chop, unit
  end

  %w[byte kilobyte megabyte gigabyte terabyte petabyte].each_with_index do |unit, power|
    define_method(unit) { self * 1024**power }
    alias_method "#{unit}s", unit
  end

  def fortnights = (self * 2).weeks
  alias fortnight fortnights

  def in_milliseconds = self * 1000

  def to_fs(format = nil)
    return to_s unless format
    raise Fixload::Gap, "Fixload has no number format #{format.inspect}" unless format == :delimited

    to_s.sub(/\d+/) { |digits| digits.gsub(/\B(?=(?:\d{3})+\z)/, ",") }
  end
  alias to_formatted_s to_fs
end

class Integer
  def ordinal = ActiveSupport::Inflector.ordinal(self)
  def ordinalize = ActiveSupport::Inflector.ordinalize(self)
  def multiple_of?(number) = number.zero? ? zero? : (self % number).zero?
end
