# frozen_string_literal: true

module ActiveSupport
  # An instant as the clocks of one zone show it.
  class TimeWithZone
    include Comparable
    include Calendar
    include ClockFields

    def self.name = "Time"
    def self.current = Time.current

    attr_reader :utc, :time_zone
    alias getutc utc
    alias getgm utc
    alias gmtime utc

    def initialize(utc, time_zone)
      @utc = utc
      @time_zone = time_zone
      @period = time_zone.tzinfo.period_at(utc.to_i)
      @local = @period.offset.zero? ? utc : utc.getlocal(@period.offset)
    end

    %i[
      year month mon day mday wday yday hour min sec usec nsec subsec to_i to_f to_r to_date to_datetime
      monday? tuesday? wednesday? thursday? friday? saturday? sunday?
    ].each { |name| define_method(name) { @local.public_send(name) } }

    %i[round floor ceil].each { |name| define_method(name) { |digits = 0| at(utc.public_send(name, digits)) } }

    def zone = @period.abbreviation
    def utc_offset = @period.offset
    alias gmt_offset utc_offset
    def dst? = @period.dst
    def utc? = zone == "UTC"
    def time = utc_offset.zero? ? utc : utc + utc_offset
    def to_a = [sec, min, hour, day, month, year, wday, yday, dst?, zone]
    def to_time = utc.getlocal(utc_offset)
    def localtime(offset = nil) = utc.getlocal(offset)
    alias getlocal localtime
    def in_time_zone(zone = Time.zone) = utc.in_time_zone(zone)
    def is_a?(type) = type == Time || super
    alias kind_of? is_a?

    def <=>(other) = utc <=> other
    def eql?(other) = other.is_a?(Time) && self == other
    def hash = utc.hash

    def +(other) = other.is_a?(Duration) && other.variable? ? other.since(self) : at(utc + other)
    alias since +
    def -(other) = other.is_a?(Time) || other.is_a?(DateTime) ? utc - other : self + -other

    def change(options)
      zone = Time.find_zone!(options[:zone] || options[:offset] || time_zone)
      zone.from_wall_clock(Time.utc(*changed_fields(options)), utc_offset)
    end

    def advance(options)
      return at(utc.advance(options)) unless options.any? { |unit, _| Duration::CALENDAR_UNITS.include?(unit) }

      # Whole days, as loops mostly ask for, need no calendar.
      days = options[:days] if options.size == 1
      time_zone.from_wall_clock(days.is_a?(Integer) ? time + days * 86_400 : time.advance(options), utc_offset)
    end

    def strftime(format) = @local.strftime(format.gsub(/%[%Z]/) { |code| code == "%Z" ? zone : code })
    def to_s = "#{@local.strftime("%F %T")} #{formatted_offset(false, "UTC")}"
    def inspect = strftime("%F %T.%9N %Z %:z")
    def httpdate = utc.httpdate
    def rfc2822 = to_fs(:rfc822)
    alias rfc822 rfc2822

    def xmlschema(digits = 0)
      @local.strftime(digits.positive? ? "%FT%T.%#{digits}N" : "%FT%T") + formatted_offset(true, "Z")
    end
    alias iso8601 xmlschema
    alias rfc3339 xmlschema

    def encode_with(coder)
      coder.tag = "!ruby/object:ActiveSupport::TimeWithZone"
      coder.map = { "utc" => utc, "zone" => time_zone, "time" => time }
    end

    private

    def at(instant) = TimeWithZone.new(instant, time_zone)
  end
end
