# frozen_string_literal: true

module Faker
  class Number < Base
    class << self
      def digit = rand(10)
      def non_zero_digit = rand(1..9)
      def number(count = 10, digits: count) = digits == 1 ? digit : rand((10**(digits - 1))...(10**digits))
      def between(least = 1.0, most = 5000.0, from: least, to: most) = rand(Range.new(*[from, to].minmax))
      def within(range: 1.0..5000.0) = rand(range)
      def positive(from: 1.0, to: 5000.0) = between(from, to).abs
      def negative(from: -5000.0, to: -1.0) = -between(from, to).abs
      def hexadecimal(count = 6, digits: count) = text_of(digits, [*"0".."9", *"a".."f"])

      def decimal(left = 5, right = 2, l_digits: left, r_digits: right)
        "#{number(l_digits)}.#{numerify("#" * (r_digits - 1))}#{non_zero_digit}".to_f
      end
    end
  end

  class Boolean < Base
    def self.boolean(ratio = 0.5, true_ratio: ratio) = rand < true_ratio
  end

  class Alphanumeric < Base
    def self.alpha(count = 32, number: count) = text_of(number, [*"a".."z"])
    def self.alphanumeric(count = 32, number: count) = Lorem.characters(number)
  end

  class Date < Base
    class << self
      def between(first = nil, last = nil, from: first, to: last)
        earliest, latest = [from.to_date, to.to_date].minmax
        earliest + rand((latest - earliest).to_i + 1)
      end

      def forward(count = 365, days: count) = ::Date.today + rand(1..days)
      def backward(count = 365, days: count) = ::Date.today - rand(1..days)
      def birthday(min_age: 18, max_age: 65) = between(::Date.today << 12 * max_age, ::Date.today << 12 * min_age)
    end
  end

  class Time < Base
    class << self
      def between(first = nil, last = nil, from: first, to: last)
        ::Time.at(Number.between(from.to_time.to_i, to.to_time.to_i))
      end

      def forward(count = 365, days: count) = Date.forward(days).to_time + rand(86_400)
      def backward(count = 365, days: count) = Date.backward(days).to_time + rand(86_400)
    end
  end
end
