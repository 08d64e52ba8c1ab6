# frozen_string_literal: true

class DateTime
  include ActiveSupport::ClockFields

  def self.current = Time.zone.now.to_datetime

  def change(options) = DateTime.civil(*changed_fields(options), options.fetch(:offset, offset), start)
  def since(seconds) = self + seconds.to_r / 86_400
  def utc = (Time.utc(year, month, day, hour, min, sec + sec_fraction) - utc_offset)
  alias getutc utc
  def utc? = offset.zero?
  def utc_offset = (offset * 86_400).to_i
  def to_time = utc.getlocal(utc_offset)
  def in_time_zone(zone = Time.zone) = utc.in_time_zone(zone)
  def to_i = utc.to_i
  def to_f = utc.to_f
  def subsec = sec_fraction
  def usec = nsec / 1000
  def nsec = (sec_fraction * 1_000_000_000).to_i
  def seconds_since_midnight = hour * 3600 + min * 60 + sec
  def inspect = to_fs(:rfc822)
end
