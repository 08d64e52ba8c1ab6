# frozen_string_literal: true

module Fixload
  # A time zone's rules. They come from Node, a year at a time, since WebAssembly has no zoneinfo files.
  # It is also a "timezone object", as Ruby's Time takes them.
  class Zone
    Period = Struct.new(:start, :offset, :dst, :abbreviation)
    EPOCH = Time.utc(1970)
    DAY = 86_400

    attr_reader :name
    alias identifier name
    alias to_s name

    def self.find(name)
      @found ||= { "UTC" => UTC, "Etc/UTC" => UTC }
      @found.fetch(name) do
        @found[name] = Channel.ask("zone", name).map { |identifier| new(identifier) }.first
      end
    end

    def initialize(name, only_period = nil)
      @name = name
      @only_period = only_period
      @years = {}
    end

    UTC = new("Etc/UTC", Period.new(0, 0, false, "UTC"))

    def period_at(seconds)
      @only_period || periods_of((EPOCH + seconds).year).reverse_each.find { |period| period.start <= seconds }
    end

    # The instant at which clocks show `wall` (seconds, counted as if in UTC). A time that was skipped moves
    # forward. Of one that came twice, the first is taken unless the second has the preferred offset.
    def instant_of(wall, preferred_offset = nil)
      return wall - @only_period.offset if @only_period

      nearby = [wall - DAY, wall + DAY].map { |seconds| period_at(seconds).offset }
      valid = nearby.select { |offset| period_at(wall - offset).offset == offset }
      return instant_of(wall + 3600) if valid.empty?

      wall - (valid.include?(preferred_offset) ? preferred_offset : valid.first)
    end

    def utc_to_local(time) = EPOCH + (time.to_i + period_at(time.to_i).offset)
    def local_to_utc(time) = EPOCH + instant_of(time.to_i)
    def abbr(time) = period_at(time.to_i).abbreviation
    def dst?(time) = period_at(time.to_i).dst

    private

    def periods_of(year)
      @years[year] ||= Channel.ask("periods", name, year).map do |line|
        start, offset, dst, abbreviation = line.split
        Period.new(start.to_i, offset.to_i, dst == "true", abbreviation)
      end
    end
  end
end
