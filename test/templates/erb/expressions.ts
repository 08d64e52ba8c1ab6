const lines = (text) => text.trim().split("\n");
const words = (text) => text.trim().split(/\s+/);
const calls = (receivers, methods) => receivers.flatMap((receiver) => methods.map((method) => `${receiver}${method}`));

const DATES = ["Date.current", "Date.new(2024, 2, 29)", "Date.new(2025, 11, 2)"];
const TIMES = [
  "Time.current",
  "Time.now",
  "Time.utc(2024, 1, 31, 23, 59, 58.25r)",
  'Time.new(2024, 8, 31, 1, 2, 3, "+05:30")',
  'DateTime.new(2023, 12, 31, 18, 30, 0, "-03:00")',
  'Time.find_zone("Eastern Time (US & Canada)").local(2026, 3, 7, 2, 30)',
  'Time.find_zone("Europe/Berlin").local(2025, 10, 26, 2, 30)',
];
const CALENDAR = words(`
  .to_s .yesterday .tomorrow .beginning_of_day .end_of_day .noon .at_midnight .beginning_of_week .end_of_week
  .beginning_of_week(:sunday) .beginning_of_month .end_of_month .at_end_of_month .beginning_of_quarter .end_of_quarter
  .beginning_of_year .end_of_year .next_week .next_week(:friday) .prev_week .last_week(:sunday) .next_month .last_month
  .prev_month(13) .next_quarter .prev_quarter .next_year .last_year .next_day(3) .prev_day .monday .sunday .next_weekday
  .prev_weekday .next_occurring(:thursday) .prev_occurring(:thursday) .days_ago(40) .weeks_since(2) .months_since(1)
  .years_ago(1) .ago(90) .since(2.days) .advance(years:1,months:1,days:-3) .change(day:5) .all_month.last .today?
  .past? .future? .on_weekend? .to_date .to_datetime .in_time_zone .in_time_zone("Tokyo") .to_time.to_i .iso8601
  .xmlschema .to_json .to_fs(:db) .to_fs(:number) .to_fs(:long) .to_fs(:long_ordinal) .to_fs(:rfc822) .to_fs(:iso8601)
  .to_formatted_s(:db) .to_fs(:nameless) +1.day -1.month +36.hours +(1.year+2.weeks-5.minutes) +2 >Time.current
  <=Date.current .strftime("%F|%z") .blank?
`);
const CLOCK = words(`
  .beginning_of_hour .end_of_hour.to_json .end_of_minute .change(hour:9) .change(min:5,usec:7).usec .change(sec:1)
  .advance(hours:25) .advance(weeks:1.5) +1.5.days -1.hour .utc .utc_offset .to_i .to_f
  .iso8601(3) .formatted_offset .seconds_since_midnight .to_fs(:short) .to_fs(:time) .to_fs(:usec) .httpdate .rfc2822
  .is_a?(Time)
`);

const DURATIONS = [
  "3.days",
  "1.5.hours",
  "(1.year + 2.months - 1.day)",
  "(2 * 1.week)",
  "(90.minutes / 2)",
  "0.seconds",
];
const OF_DURATIONS = words(`
  .to_s .to_i .to_f .inspect .iso8601 .parts.to_a .ago .from_now .after(Date.current) .before(Time.now) .in_hours
  .to_json *3 +30 %7.minutes /1.minute >1.day .zero?
`);

const NOUNS = words(`
  post status quiz ox mouse matrix index box category query day wife half analysis datum media octopus axis bus tomato
  person Woman child sheep news series movie shoe database address archive crisis house sales_person UserProfile
`);
const PHRASES = [
  "author_id",
  "Admin::HTMLPage",
  "admin/user_roles",
  "x-men: the last stand",
  "Crème  brûlée, Straße! ",
];
const OF_TEXT = words(`
  camelize camelize(:lower) underscore dasherize humanize titleize parameterize parameterize(separator:"_") tableize
  classify demodulize deconstantize foreign_key squish truncate(8) truncate(12,separator:"\\s") truncate_words(2)
  first(3) last(30) from(2) to(-2) remove(/[aeiou]/) upcase_first indent(2) presence to_json to_query("k")
`).map((method) => `.${method}`);

/** Ruby whose result must not depend on whether Active Support is the real one or Fixload's. */
export const EXPRESSIONS = [
  ...calls([...DATES, ...TIMES], CALENDAR),
  ...calls(TIMES, CLOCK),
  ...calls(DURATIONS, OF_DURATIONS),
  ...calls(
    NOUNS.map((noun) => `"${noun}"`),
    [".pluralize", ".singularize", ".pluralize.singularize", ".pluralize.pluralize"],
  ),
  ...calls(
    PHRASES.map((phrase) => `"${phrase}"`),
    OF_TEXT,
  ),
  ...calls(
    ['"2024-03-10 02:30"', '"2024-06-01T10:00:00.5+08:00"', '"5 May 2021"', '"10:15"'],
    words(`.in_time_zone.to_json .in_time_zone("Pacific/Auckland") .to_time .to_time(:utc) .then{Time.parse(_1)}`),
  ),
  ...lines(String.raw`
[Date.today, Date.yesterday, Date.tomorrow, DateTime.now, DateTime.current, Time.new].join(" ")
[Time.zone.today, Time.zone.yesterday, Time.zone.tomorrow, Time.zone.name, Time.zone.to_s].join(" ")
[Time.local(2020, 7), Time.new(2020, 7, 1, 12), Time.at(86_400), Time.utc(2020).localtime].join(" ")
[Time.zone.at(1e9), Time.zone.local(1969, 7, 20, 20, 17), Time.zone.local(2036, 7)].join(" ")
[Time.zone.iso8601("2024-02-03T04:05:06"), Time.zone.strptime("03/02/24", "%d/%m/%y"), Time.zone.parse("x")].join(" ")
Time.use_zone("Hawaii") { 1.day.ago }.to_s + Time.zone.name
%w[London Paris Tokyo Sydney Mumbai Beijing Kathmandu Arizona].map { Time.utc(2025, 7).in_time_zone(_1).strftime("%Z") }
[Time.current - 2.days.ago, Time.now - 1.hour.ago, Time.now == Time.current, Time === Time.current]
[Time.now.next_week(:monday, same_time: true), Time.at(1.day.ago), Time.at(1.5).to_f, Time.now.to_time].join(" ")
[(2.days.ago.to_date..Date.today).map(&:day), [1.day.ago, Time.now].max.to_i, rand(1.day.ago..1.day.ago).to_i]
[Time.current.acts_like?(:time), Date.today.acts_like?(:time), Date.today.acts_like?(:date), 1.day.ago.to_a]
[1_234_567.5.to_fs(:delimited), 12.to_fs, Date.today - 1.week.ago.to_date, 3.days.ago.to_date.cweek]
[Time.days_in_month(2, 2024), (1.day.ago..1.day.from_now).cover?(Time.now), Date.current.inspect]
[1.day == 24.hours, 86_400 == 1.day, 5 + 1.minute, 100 - 1.minute, 7200 / 1.hour, 30 < 1.minute, [1.day, 2.hours].sum]
[ActiveSupport::Duration.build(2_716_146), ActiveSupport::Duration.parse("P1Y2M3DT4H5M6.5S"), 1.fortnight]
[5.megabytes, 1.5.kilobytes, 22.ordinalize, 111.ordinalize, 9.multiple_of?(3)]
{ a: "<b>&\u2028", 1 => [nil, 1.5, :c, 0.0 / 0], at: Time.current, on: Date.current, in: 1.day, r: 1..2 }.to_json
{ a: 1, b: { a: 2, c: 3 } }.to_json(except: :a) + JSON.generate("a" => "<") + JSON.pretty_generate([1])
[Struct.new(:x).new(1), Set[1], URI("https://example.com/"), Pathname("a"), 1.5r].to_json
{ "a" => { b: [1, "2"] }, on: Date.current }.to_yaml
{ a: { b: [{ c: 1 }] } }.deep_stringify_keys.deep_symbolize_keys.deep_merge(a: { d: 2 }).reverse_merge(e: nil).to_a.to_json
{ b: [1, 2], a: { c: "x y" }, d: nil, e: [] }.to_query
{ a: 1, b: "", c: { d: 2 } }.compact_blank.deep_transform_values(&:succ).without(:a).stringify_keys.to_json
{ a: { b: 1 } }.with_indifferent_access.then { [_1["a"][:b], _1.dig(:a, :b), _1.key?(:a), _1.merge(c: 2).slice(:c).keys] }
{ a: 1 }.with_indifferent_access.to_yaml
[%w[a b c].to_sentence, %w[a b].to_sentence, [1, 2, 3].second, [1, 2, 3].in_groups_of(2), Array.wrap(nil), [1, 2].from(1)]
[%w[a bb].index_by(&:size).to_a, %w[a].index_with(1).to_a, [{ a: 1 }].pluck(:a), [1, 2].excluding(1), [1, 2].many?]
[nil.blank?, " ".blank?, 0.present?, [].presence, nil.try(:size), "a".try(:size), 1.in?([1]), "  a\n   b".strip_heredoc]
["19.99".to_d * 3, BigDecimal("1e-3") + 1, 0.1.to_d + 0.2.to_d, 10.to_d / 4, 2 - "0.5".to_d, "-2.345".to_d.round(2)].join(" ")
[BigDecimal("2.5").round, BigDecimal("2.55").floor(1), BigDecimal("2.5").round(0, :half_even), "x".to_d].to_json
[Digest::UUID.uuid_v5(Digest::UUID::URL_NAMESPACE, "é"), Digest::UUID.uuid_v3(Digest::UUID::DNS_NAMESPACE, "a")]
[Digest::SHA256.hexdigest("a"), Digest::MD5.base64digest("a"), Base64.urlsafe_encode64("??>>", padding: false)]
[SecureRandom.base58(24).size, SecureRandom.base36.size, SecureRandom.uuid.size, ERB::Util.html_escape("<")]
`),
];
