# frozen_string_literal: true

class String
  alias starts_with? start_with?
  alias ends_with? end_with?

  def blank? = match?(/\A[[:space:]]*\z/)
  def exclude?(text) = !include?(text)
  def html_safe = self
  def inquiry = Rails::Environment.new(self)
  def at(position) = self[position]
  def from(position) = self[position..]
  def to(position) = self[0, position.negative? ? size + position + 1 : position + 1] || +""
  def first(count = 1) = self[0, count]
  def last(count = 1) = self[[size - count, 0].max..]
  def squish = gsub(/[[:space:]]+/, " ").strip
  def remove(*patterns) = patterns.inject(self) { |text, pattern| text.gsub(pattern, "") }
  def upcase_first = sub(/\A./, &:upcase)
  def downcase_first = sub(/\A./, &:downcase)
  def strip_heredoc = gsub(/^#{scan(/^[ \t]*(?=\S)/).min}/, "")

  def indent(amount, character = nil, indent_empty_lines = false)
    gsub(indent_empty_lines ? /^/ : /^(?!$)/, (character || self[/^[ \t]/] || " ") * amount)
  end

  def truncate(length, omission: "...", separator: nil)
    return dup if size <= length

    room = length - omission.size
    "#{self[0, (rindex(separator, room) if separator) || room]}#{omission}"
  end

  def truncate_words(count, omission: "...", separator: /\s+/)
    gap = Regexp.union(separator)
    kept = self[/\A((?>.+?#{gap}){#{count - 1}}.+?)#{gap}/m, 1]
    kept ? kept + omission : dup
  end

  def pluralize(count = nil) = count == 1 ? dup : ActiveSupport::Inflector.pluralize(self)
  def camelize(first_letter = :upper) = ActiveSupport::Inflector.camelize(self, first_letter == :upper)
  alias camelcase camelize

  %i[
    classify constantize dasherize deconstantize demodulize foreign_key humanize parameterize safe_constantize
    singularize tableize titleize underscore
  ].each do |name|
    define_method(name) { |*rest, **options| ActiveSupport::Inflector.public_send(name, self, *rest, **options) }
  end
  alias titlecase titleize

  def to_date = (Date.parse(self, false) unless blank?)
  def to_datetime = (DateTime.parse(self, false) unless blank?)
  def in_time_zone(zone = Time.zone) = Time.find_zone!(zone).parse(self)

  def to_time(form = :local)
    parts = Date._parse(self, false)
    return if parts.slice(:year, :mon, :mday, :hour, :min, :sec, :offset).empty?

    today = Date.today
    fields = { year: today.year, mon: today.mon, mday: today.mday, hour: 0, min: 0, sec: 0 }.merge(parts)
    fields[:sec] += parts.fetch(:sec_fraction, 0)
    time = Time.new(*fields.values.first(6), parts.fetch(:offset) { 0 if form == :utc })
    form == :utc ? time.utc : time
  end
end
