# frozen_string_literal: true

module ActiveSupport
  class TimeZone
    # Rails' names for zones, but for those that are simply the city in the IANA name.
    NAMES = {
      "Africa/Algiers" => "West Central Africa", "Africa/Johannesburg" => "Pretoria",
      "America/Argentina/Buenos_Aires" => "Buenos Aires", "America/Chicago" => "Central Time (US & Canada)",
      "America/Denver" => "Mountain Time (US & Canada)", "America/Edmonton" => "Alberta",
      "America/Guatemala" => "Central America", "America/Guyana" => "Georgetown",
      "America/Halifax" => "Atlantic Time (Canada)", "America/Indiana/Indianapolis" => "Indiana (East)",
      "America/Juneau" => "Alaska", "America/Lima" => "Quito", "America/Los_Angeles" => "Pacific Time (US & Canada)",
      "America/Mexico_City" => "Guadalajara", "America/New_York" => "Eastern Time (US & Canada)",
      "America/Nuuk" => "Greenland", "America/Phoenix" => "Arizona", "America/Regina" => "Saskatchewan",
      "America/Sao_Paulo" => "Brasilia", "America/St_Johns" => "Newfoundland",
      "America/Vancouver" => "Pacific Time (Canada)", "Asia/Almaty" => "Astana", "Asia/Bangkok" => "Hanoi",
      "Asia/Colombo" => "Sri Jayawardenepura", "Asia/Karachi" => "Islamabad",
      "Asia/Kolkata" => ["Chennai", "Mumbai", "New Delhi"], "Asia/Muscat" => "Abu Dhabi",
      "Asia/Shanghai" => "Beijing", "Asia/Tokyo" => %w[Osaka Sapporo], "Asia/Yekaterinburg" => "Ekaterinburg",
      "Atlantic/Cape_Verde" => "Cape Verde Is.", "Atlantic/South_Georgia" => "Mid-Atlantic",
      "Etc/GMT+12" => "International Date Line West", "Europe/London" => "Edinburgh",
      "Europe/Moscow" => "St. Petersburg", "Europe/Zurich" => "Bern", "Pacific/Apia" => "Samoa",
      "Pacific/Auckland" => "Wellington", "Pacific/Chatham" => "Chatham Is.", "Pacific/Fakaofo" => "Tokelau Is.",
      "Pacific/Guadalcanal" => "Solomon Is.", "Pacific/Honolulu" => "Hawaii", "Pacific/Majuro" => "Marshall Is.",
      "Pacific/Midway" => "Midway Island", "Pacific/Noumea" => "New Caledonia",
      "Pacific/Pago_Pago" => "American Samoa", "Pacific/Tongatapu" => "Nuku'alofa"
    }.freeze

    class << self
      # By name, or by an offset in hours or seconds. Nil if there is none.
      def [](key)
        case key
        when TimeZone then key
        when Numeric, Duration then fixed(key.abs <= 13 ? (key * 3600).to_i : key.to_i)
        when /\A[-+]\d\d:\d\d\z/ then fixed(Time.zone_offset(key))
        when String then named(key)
        end
      end

      private

      def named(name)
        (@named ||= {})[name] ||= begin
          identifier, = NAMES.find { |_, names| Array(names).include?(name) }
          Fixload::Zone.find(identifier || name)&.then { |rules| new(name, rules) }
        end
      end

      def fixed(offset)
        name = Time.at(0, in: offset).strftime("%:z")
        new(name, Fixload::Zone.new(name, Fixload::Zone::Period.new(0, offset, false, name)))
      end
    end

    attr_reader :name, :tzinfo

    def initialize(name, tzinfo = TimeZone[name]&.tzinfo)
      @name = name
      @tzinfo = tzinfo or raise ArgumentError, "Invalid Timezone: #{name}"
    end

    def now = TimeWithZone.new(Time.now.utc, self)
    def today = now.to_date
    def tomorrow = today + 1
    def yesterday = today - 1
    def at(time, *fraction) = TimeWithZone.new(Time.at(time.to_r, *fraction).utc, self)
    def local(*fields) = from_wall_clock(Time.utc(*fields))
    def parse(text, now = self.now) = from_parts(Date._parse(text, false), now)
    def iso8601(text) = from_parts(Date._iso8601(text), now) || raise(ArgumentError, "invalid date")
    def rfc3339(text) = from_parts(Date._rfc3339(text), now) || raise(ArgumentError, "invalid date")

    def strptime(text, format, now = self.now)
      from_parts(DateTime._strptime(text, format) || raise(ArgumentError, "invalid date"), now)
    end

    # `wall` is a UTC Time whose fields are this zone's.
    def from_wall_clock(wall, preferred_offset = nil)
      shift = tzinfo.instant_of(wall.to_i, preferred_offset) - wall.to_i
      TimeWithZone.new(shift.zero? ? wall : wall + shift, self)
    end

    # Without daylight saving.
    def utc_offset = [1, 7].map { |month| local(now.year, month).utc_offset }.min
    def formatted_offset(colon = true) = Time.at(0, in: utc_offset).strftime(colon ? "%:z" : "%z")
    def to_s = "(GMT#{formatted_offset}) #{name}"
    def ==(other) = other.is_a?(TimeZone) && name == other.name

    def encode_with(coder)
      coder.tag = "!ruby/object:ActiveSupport::TimeZone"
      coder.map = { "name" => tzinfo.name }
    end

    private

    def from_parts(parts, now)
      return if parts.empty?
      return at(parts[:seconds]) if parts[:seconds]

      day = parts[:mday] || (parts[:year] || parts[:mon] ? 1 : now.day)
      date = [parts.fetch(:year, now.year), parts.fetch(:mon, now.month), day]
      wall = Time.utc(*date, *parts.values_at(:hour, :min, :sec))
      wall += parts.fetch(:sec_fraction, 0)
      parts[:offset] ? TimeWithZone.new(wall - parts[:offset], self) : from_wall_clock(wall)
    end
  end
end
