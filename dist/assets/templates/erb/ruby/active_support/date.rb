# frozen_string_literal: true

class Date
  include ActiveSupport::Calendar
  prepend ActiveSupport::DurationArithmetic

  class << self
    attr_writer :beginning_of_week

    def beginning_of_week = @beginning_of_week || :monday
    def current = Time.zone.today
    def yesterday = Date.current.yesterday
    def tomorrow = Date.current.tomorrow
  end

  def change(options) = Date.new(*{ year: year, month: month, day: day }.merge(options).values.first(3))

  def advance(options)
    date = self >> options.fetch(:years, 0) * 12 >> options.fetch(:months, 0)
    date + options.fetch(:weeks, 0) * 7 + options.fetch(:days, 0)
  end

  def acts_like_date? = true
  def since(seconds) = in_time_zone.since(seconds)
  def in_time_zone(zone = Time.zone) = Time.find_zone!(zone).local(year, month, day)
  def to_time(form = :local) = Time.public_send(form, year, month, day)
  def xmlschema = in_time_zone.xmlschema
  def inspect = strftime("%a, %d %b %Y")

  alias compare_with_date <=>
  def <=>(other) = other.is_a?(Time) ? to_datetime <=> other.to_datetime : compare_with_date(other)
end
