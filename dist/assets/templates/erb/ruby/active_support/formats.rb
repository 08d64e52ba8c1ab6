# frozen_string_literal: true

class Date
  DATE_FORMATS = {
    db: "%Y-%m-%d", inspect: "%Y-%m-%d", number: "%Y%m%d", short: "%d %b", long: "%B %d, %Y",
    rfc822: "%d %b %Y", rfc2822: "%d %b %Y", iso8601: :iso8601.to_proc,
    long_ordinal: ->(date) { date.strftime("%B #{date.day.ordinalize}, %Y") }
  }
end

class Time
  DATE_FORMATS = {
    db: "%Y-%m-%d %H:%M:%S", inspect: "%Y-%m-%d %H:%M:%S.%9N %z", number: "%Y%m%d%H%M%S", usec: "%Y%m%d%H%M%S%6N",
    nsec: "%Y%m%d%H%M%S%9N", time: "%H:%M", short: "%d %b %H:%M", long: "%B %d, %Y %H:%M",
    rfc822: "%a, %d %b %Y %H:%M:%S %z", rfc2822: :rfc2822.to_proc, iso8601: :iso8601.to_proc,
    long_ordinal: ->(time) { time.strftime("%B #{time.day.ordinalize}, %Y %H:%M") }
  }
end

module ActiveSupport
  module NamedFormats
    def to_fs(name = :default)
      return utc.to_fs(:db) if name == :db && instance_of?(TimeWithZone)

      type = instance_of?(Date) ? Date : Time
      Fixload::Setup.run_for_constant("#{type}::DATE_FORMATS") unless name == :db
      format = type::DATE_FORMATS[name]
      return to_s unless format

      format.respond_to?(:call) ? format.call(self).to_s : strftime(format)
    end
    alias to_formatted_s to_fs

    # Applications before Rails 7.1 write `to_s(:db)`.
    def to_s(name = nil) = name ? to_fs(name) : super()
  end

  [Date, DateTime, Time, TimeWithZone].each { |type| type.prepend(NamedFormats) }
end
