# frozen_string_literal: true

# Translations from config/locales. Those that Rails and other gems bring are not here.
module I18n
  class MissingTranslationData < ArgumentError; end

  class << self
    attr_writer :default_locale, :locale

    def default_locale = (@default_locale || configured(:default_locale) { :en }).to_sym
    def locale = (@locale || default_locale).to_sym
    def available_locales = configured(:available_locales) { gap("gems add locales too") }.map(&:to_sym)
    def exists?(key, locale = self.locale) = !lookup(locale, path_of(key, nil)).nil?

    def with_locale(locale)
      before = @locale
      @locale = locale || before
      yield
    ensure
      @locale = before
    end

    def translate(key, locale: self.locale, scope: nil, default: nil, **values)
      return key.map { translate(_1, locale: locale, scope: scope, default: default, **values) } if key.is_a?(Array)

      found = first_of([key.to_sym, *Array.wrap(default)], locale, scope)
      found = missing(locale, path_of(key, scope)) if found.nil?
      found = plural_form(found, values[:count]) if found.is_a?(Hash) && values[:count]
      interpolate(found, values.except(:raise))
    end
    alias t translate
    alias t! translate

    private

    def configured(name, &default)
      Fixload::Setup.run_for_constant("I18n")
      instance_variable_get("@#{name}") || Rails.configuration.i18n.fetch(name, &default)
    end

    def gap(reason) = raise(Fixload::Gap, reason)
    def path_of(key, scope) = [*scope, key].join(".").split(".").reject(&:empty?).map(&:to_sym)

    # A symbol is a key, also where it is a translation's value. Anything else is the text itself.
    def first_of(choices, locale, scope)
      choices.each do |choice|
        found = choice.is_a?(Symbol) ? lookup(locale, path_of(choice, scope)) : choice
        found = first_of([found], locale, nil) if found.is_a?(Symbol)
        return found unless found.nil?
      end
      nil
    end

    def lookup(locale, path) = path.inject(translations(locale.to_sym)) { |tree, key| tree[key] if tree.is_a?(Hash) }

    def translations(locale)
      (@translations ||= {})[locale] ||= Fixload::Channel.ask("locales", locale).inject({}) do |all, path|
        tree = YAML.unsafe_load(File.read(path, encoding: "BOM|UTF-8")).deep_transform_keys { |key| key.to_s.to_sym }
        all.deep_merge(tree[locale] || {})
      end
    end

    # A key that is nearly one of the application's is a mistake. Any other may be a gem's, or have a fallback.
    def missing(locale, path)
      depth = (0...path.size).find { |size| !lookup(locale, path.first(size + 1)).is_a?(Hash) } || 0
      near = lookup(locale, path.first(depth)).keys.find { |key| Fixload::Diagnosis.misspelt?(path[depth], [key]) }
      name = [locale, *path].join(".")
      raise MissingTranslationData, "the translation #{name} is missing; is it `#{near}`?" if near

      gap("the translation #{name} is not in config/locales")
    end

    def plural_form(forms, count)
      gap("the plural rules of this language are in a gem") unless (forms.keys - %i[zero one other]).empty?
      forms.fetch(count.zero? && forms.key?(:zero) ? :zero : count == 1 ? :one : :other)
    end

    def interpolate(text, values)
      return text unless text.is_a?(String) && values.any?

      text.gsub(/%%|%\{(\w+)\}|%<(\w+)>([^\d]*?\d*\.?\d*[a-zA-Z])/) do |whole|
        next "%" if whole == "%%"

        $1 ? values.fetch($1.to_sym) : format("%#{$3}", values.fetch($2.to_sym))
      end
    end
  end

  Fixload::Skipped.mark_partial(self)
end
