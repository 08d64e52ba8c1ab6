# frozen_string_literal: true

module ActiveSupport
  # English inflections with Rails' default results, its oddities included.
  module Inflector
    UNCOUNTABLE = /\b(?:equipment|fish|information|jeans|money|police|rice|series|sheep|species)\z/i
    IRREGULAR = { "person" => "people", "man" => "men", "child" => "children", "sex" => "sexes", "move" => "moves",
                  "zombie" => "zombies" }.freeze

    # The first ending that matches is replaced.
    PLURALS = {
      /quiz\K\z/i => "zes", /\Aox\K(?:en)?\z/i => "en", /\A[ml]\K(?:ouse|ice)\z/i => "ice",
      /(?:matr|vert|ind)\K[ie]x\z/i => "ices", /(?:x|ch|ss|sh|buffalo|tomato|bus|alias|status)\K\z/i => "es",
      /(?:[^aeiouy]|qu)\Ky\z/i => "ies", /(?:[^f]\Kfe|[lr]\Kf)\z/i => "ves", /sis\z/i => "ses",
      /[ti]\K(?:um|a)\z/i => "a", /(?:octop|vir)\K(?:us|i)\z/i => "i", /\A(?:ax|test)\Kis\z/i => "es", /s?\z/i => "s"
    }.freeze
    SINGULARS = {
      /(?:database|shoe|movie|[ht]ive)\Ks\z/i => "", /quiz\Kzes\z/i => "", /matr\Kices\z/i => "ix",
      /(?:vert|ind)\Kices\z/i => "ex", /\Aox\Ken/i => "", /(?:alias|status|bus)\K(?:es)?\z/i => "",
      /(?:octop|vir)\K(?:us|i)\z/i => "us", /(?:\Aax|cris|test)\K[ie]s\z/i => "is", /\A[ml]\Kice\z/i => "ouse",
      /(?:x|ch|ss|sh|o)\Kes\z/i => "", /(?:series|news|ss)\K\z/i => "", /(?:[^aeiouy]|qu)\Kies\z/i => "y",
      /[lr]\Kves\z/i => "f", /[^f]\Kves\z/i => "fe", /(?:analy|ba|diagno|progno|synop|the)\Ks[ie]s\z/i => "sis",
      /[ti]\Ka\z/i => "um", /s\z/i => ""
    }.freeze

    # Letters that are not a plain letter with an accent.
    LETTERS = "ÆAE æae ÐD ðd ĐD đd ĦH ħh ıi ŁL łl ØO øo ŒOE œoe ßss ÞTh þth ×x"
      .split.to_h { |pair| [pair[0], pair[1..]] }

    extend self

    def pluralize(word) = inflect(word, 1, PLURALS)
    def singularize(word) = inflect(word, 0, SINGULARS)
    def dasherize(word) = word.tr("_", "-")
    def demodulize(path) = path.rpartition("::").last
    def deconstantize(path) = path.rpartition("::").first
    def tableize(name) = pluralize(underscore(name))
    def classify(table) = camelize(singularize(table.to_s.rpartition(".").last))
    def foreign_key(name, separate = true) = "#{underscore(demodulize(name))}#{"_" if separate}id"
    def constantize(name) = Object.const_get(name)
    def ordinalize(number) = "#{number}#{ordinal(number)}"

    def safe_constantize(name)
      constantize(name)
    rescue NameError
      nil
    end

    def ordinal(number)
      (11..13).cover?(number.abs % 100) ? "th" : { 1 => "st", 2 => "nd", 3 => "rd" }.fetch(number.abs % 10, "th")
    end

    def camelize(term, capitalize = true)
      text = capitalize ? term.to_s.sub(/\A[a-z\d]*/, &:capitalize) : term.to_s.sub(/\A\w/, &:downcase)
      text.gsub(%r{([_/])([a-z\d]*)}i) { "#{"::" if $1 == "/"}#{$2.capitalize}" }
    end

    def underscore(name)
      name.to_s.gsub("::", "/").gsub(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|-/, "_").downcase
    end

    def humanize(word, capitalize: true, keep_id_suffix: false)
      text = word.to_s.tr("_", " ").lstrip.gsub(/[a-z\d]+/i, &:downcase)
      text = text.delete_suffix(" id") if word.end_with?("_id") && !keep_id_suffix
      capitalize ? text.sub(/\A\w/, &:upcase) : text
    end

    def titleize(word, keep_id_suffix: false)
      humanize(underscore(word), keep_id_suffix: keep_id_suffix).gsub(/\b(?<!\w['’`()])[a-z]/, &:upcase)
    end

    def transliterate(text, replacement = "?")
      text.unicode_normalize.gsub(/[^[:ascii:]]/) do |letter|
        LETTERS[letter] || (letter.unicode_normalize(:nfd)[/\A[a-z]/i] if letter < "ƀ") || replacement
      end
    end

    def parameterize(text, separator: "-", preserve_case: false)
      slug = (text.ascii_only? ? text : transliterate(text)).gsub(/[^\w-]+/, separator)
      gap = Regexp.escape(separator)
      slug = slug.gsub(/(?:#{gap})+/, separator).delete_prefix(separator).delete_suffix(separator) unless gap.empty?
      preserve_case ? slug : slug.downcase
    end

    private

    def inflect(word, form, rules)
      word = word.to_s
      return word.dup if word.empty? || UNCOUNTABLE.match?(word)

      IRREGULAR.each do |forms|
        ending = word[/(?:#{forms.join("|")})\z/i]
        return word.delete_suffix(ending) + ending[0] + forms[form][1..] if ending
      end
      ending, replacement = rules.find { |pattern, _| pattern.match?(word) }
      ending ? word.sub(ending, replacement) : word.dup
    end
  end
end
