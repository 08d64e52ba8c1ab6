# frozen_string_literal: true

class Time
  include ActiveSupport::Calendar
  include ActiveSupport::ClockFields

  class << self
    attr_accessor :zone_default

    def zone = @zone || zone_default
    def current = zone.now
    def ===(other) = super || other.instance_of?(ActiveSupport::TimeWithZone)
    def find_zone(name) = ActiveSupport::TimeZone[name]
    def find_zone!(name) = find_zone(name) || raise(ArgumentError, "Invalid Timezone: #{name}")
    def days_in_month(month, year = current.year) = Date.new(year, month, -1).day
    def days_in_year(year = current.year) = Date.new(year, 12, 31).yday

    alias at_instant at
    def at(time, *fraction, **options)
      return at_instant(time.to_r).localtime if time.instance_of?(ActiveSupport::TimeWithZone)

      at_instant(time, *fraction, **options)
    end

    def zone=(name)
      @zone = name && find_zone!(name)
    end

    def use_zone(name)
      before = @zone
      self.zone = name
      yield
    ensure
      @zone = before
    end
  end

  def change(options)
    fields = changed_fields(options)
    return Time.new(*fields, options[:offset]) if options[:offset]
    return Time.utc(*fields) if utc?

    zone ? Time.local(*fields) : Time.new(*fields, utc_offset)
  end

  def since(seconds) = self + seconds
  def in_time_zone(zone = Time.zone) = ActiveSupport::TimeWithZone.new(getutc, Time.find_zone!(zone))
  def sec_fraction = subsec
  alias rfc3339 xmlschema

  alias compare_with_time <=>
  def <=>(other) = compare_with_time(other.is_a?(Date) ? other.to_datetime.utc : plain_time(other))

  alias minus_time -
  def -(other) = minus_time(other.is_a?(DateTime) ? other.utc : plain_time(other))

  prepend ActiveSupport::DurationArithmetic

  private

  def plain_time(other) = other.instance_of?(ActiveSupport::TimeWithZone) ? other.utc : other
end
