# frozen_string_literal: true

module ActiveSupport
  # Calendar methods for dates and times alike, in terms of each class's `change`, `advance` and `since`.
  module Calendar
    WEEKDAYS = %i[sunday monday tuesday wednesday thursday friday saturday].freeze
    MONTHS_IN = { month: 1, quarter: 3, year: 12 }.freeze

    def ago(seconds) = since(-seconds)
    def in(seconds) = since(seconds)
    def yesterday = advance(days: -1)
    def tomorrow = advance(days: 1)
    def today? = to_date == Date.current
    def yesterday? = to_date == Date.yesterday
    def tomorrow? = to_date == Date.tomorrow
    def past? = self < self.class.current
    def future? = self > self.class.current
    def before?(other) = self < other
    def after?(other) = self > other
    def on_weekend? = saturday? || sunday?
    def on_weekday? = !on_weekend?
    def quarter = (month + 2) / 3

    %i[days weeks months years].each do |unit|
      define_method("#{unit}_ago") { |count| advance(unit => -count) }
      define_method("#{unit}_since") { |count| advance(unit => count) }
    end

    MONTHS_IN.each do |unit, months|
      define_method("beginning_of_#{unit}") { start_of(change(month: month - (month - 1) % months, day: 1)) }
      define_method("end_of_#{unit}") do
        finish_of(public_send("beginning_of_#{unit}").advance(months: months, days: -1))
      end
      define_method("next_#{unit}") { |count = 1| advance(months: count * months) }
      define_method("prev_#{unit}") { |count = 1| advance(months: -count * months) }
      alias_method "last_#{unit}", "prev_#{unit}"
    end

    def next_day(count = 1) = advance(days: count)
    def prev_day(count = 1) = advance(days: -count)

    def days_to_week_start(first_day = Date.beginning_of_week) = (wday - WEEKDAYS.index(first_day)) % 7
    def beginning_of_week(first_day = Date.beginning_of_week) = start_of(days_ago(days_to_week_start(first_day)))
    def end_of_week(first_day = Date.beginning_of_week) = finish_of(days_since(6 - days_to_week_start(first_day)))
    def monday = beginning_of_week(:monday)
    def sunday = end_of_week(:monday)
    def next_week(day = Date.beginning_of_week, same_time: false) = day_of_week(weeks_since(1), day, same_time)
    def prev_week(day = Date.beginning_of_week, same_time: false) = day_of_week(weeks_ago(1), day, same_time)
    alias last_week prev_week
    def next_weekday = days_since({ 5 => 3, 6 => 2 }.fetch(wday, 1))
    def prev_weekday = days_ago({ 1 => 3, 0 => 2 }.fetch(wday, 1))
    alias last_weekday prev_weekday
    def next_occurring(day) = days_since(7 - days_to_week_start(day))
    def prev_occurring(day) = days_ago((days_to_week_start(day) - 1) % 7 + 1)

    def beginning_of_day = with_clock.change(hour: 0)
    def middle_of_day = with_clock.change(hour: 12)
    def end_of_day = with_clock.change(hour: 23, min: 59, sec: 59, nsec: 999_999_999)
    def beginning_of_hour = change(min: 0)
    def end_of_hour = change(min: 59, sec: 59, nsec: 999_999_999)
    def beginning_of_minute = change(sec: 0)
    def end_of_minute = change(sec: 59, nsec: 999_999_999)
    def seconds_since_midnight = to_i - beginning_of_day.to_i + usec / 1e6
    def seconds_until_end_of_day = end_of_day.to_i - to_i

    alias midnight beginning_of_day
    alias midday middle_of_day
    alias noon middle_of_day
    instance_methods.grep(/\A(?:beginning_of|end_of|mid|noon)/).each { |name| alias_method "at_#{name}", name }

    %i[day week month quarter year].each do |unit|
      define_method("all_#{unit}") { public_send("beginning_of_#{unit}")..public_send("end_of_#{unit}") }
    end

    private

    def date_only? = instance_of?(Date)
    def with_clock = date_only? ? in_time_zone : self
    def start_of(day) = date_only? ? day : day.beginning_of_day
    def finish_of(day) = date_only? ? day : day.end_of_day

    def day_of_week(week, day, same_time)
      result = week.days_since((WEEKDAYS.index(day) - WEEKDAYS.index(Date.beginning_of_week)) % 7 - days_to_week_start)
      same_time ? result : start_of(result)
    end
  end

  # `change` and `advance` for the classes that have a time of day.
  module ClockFields
    def advance(options)
      weeks, part_week = options.fetch(:weeks, 0).divmod(1)
      days, part_day = (options.fetch(:days, 0) + 7 * part_week).divmod(1)
      date = to_date.gregorian.advance(options.merge(weeks: weeks, days: days))
      hours = options.fetch(:hours, 0) + 24 * part_day
      seconds = hours * 3600 + options.fetch(:minutes, 0) * 60 + options.fetch(:seconds, 0)
      moved = change(year: date.year, month: date.month, day: date.day)
      seconds == 0 ? moved : moved.since(seconds)
    end

    def acts_like_time? = true
    def formatted_offset(colon = true, utc_name = nil) = (utc_name if utc?) || strftime(colon ? "%:z" : "%z")

    private

    # Year to second. Setting a part of the clock resets the smaller ones.
    def changed_fields(options)
      is_reset = false
      clock = { hour: hour, min: min, sec: sec }.map do |name, own|
        options[name]&.tap { is_reset = true } || (is_reset ? 0 : own)
      end
      nanoseconds = options[:nsec] || options[:usec]&.*(1000) || (is_reset ? 0 : nsec)
      clock[-1] += nanoseconds.quo(1_000_000_000)
      [options.fetch(:year, year), options.fetch(:month, month), options.fetch(:day, day), *clock]
    end
  end
end
