# frozen_string_literal: true

require "date"
require_relative "zone"

module Fixload
  # Stops Ruby's clock at the `now` option, and makes `time-zone` the local zone in place of the machine's.
  module Clock
    class << self
      attr_reader :instant, :zone

      def install(now, zone_name)
        @instant = Time.utc(*now.scan(/\d+/).first(6).map(&:to_i)).to_i + "0#{now[/\.\d+/]}".to_r
        ENV["TZ"] = "UTC"
        Time.singleton_class.prepend(StoppedTime)
        Date.singleton_class.prepend(StoppedDate)
        DateTime.singleton_class.prepend(StoppedDateTime)
        return if zone_name == "UTC"

        @zone = Zone.find(zone_name) or raise ArgumentError, "unknown time zone #{zone_name}"
        Time.singleton_class.prepend(LocalConstructors)
        Time.prepend(LocalConversions)
      end
    end

    module StoppedTime
      def now(**options) = at(Clock.instant, **options)
      def new(*fields, **options) = fields.empty? ? now(**options) : super
    end

    module StoppedDate
      def today(*) = Time.now.to_date
    end

    module StoppedDateTime
      def now(*) = Time.now.to_datetime
    end

    module LocalConstructors
      def at(time, *, **options) = options[:in] || time.is_a?(Time) ? super : super.localtime

      def local(*fields)
        wall = utc(*fields)
        at(Clock.zone.instant_of(wall.to_i) + wall.subsec)
      end
      alias mktime local

      def new(*fields, **options)
        # Ruby 3.1 counts a fraction of a second twice when the zone is an object.
        return local(*fields.first(6)) if fields[6].equal?(Clock.zone)

        time = super
        is_zoned = fields.empty? || fields[6] || options[:in] || time.zone.nil? || time.utc?
        is_zoned ? time : local(time.year, time.month, time.day, time.hour, time.min, time.sec + time.subsec)
      end
    end

    module LocalConversions
      def localtime(zone = nil) = super(zone || Clock.zone)
      def getlocal(zone = nil) = super(zone || Clock.zone)
    end
  end
end
