# frozen_string_literal: true

module Fixload
  # Faker: the gem if this Ruby has it, and else substitutes/faker.rb. A file gets the same values in every run,
  # whichever other files are rendered.
  module FakeData
    class << self
      # Called around `require "faker"`.
      def loading
        # The gem brings the real I18n, which cannot be loaded on top of rails/i18n.rb.
        own_i18n = Object.send(:remove_const, :I18n) if Object.const_defined?(:I18n) && Skipped.built_in?(::I18n)
        is_new = yield
        share_translations if is_new && real_i18n?
        seed if is_new
        is_new
      ensure
        Object.const_set(:I18n, own_i18n) if own_i18n && !Object.const_defined?(:I18n)
      end

      def seed
        return unless Object.const_defined?(:Faker) && ::Faker.const_defined?(:Config, false) && Fixload.template_path

        ::Faker::Config.random = Random.new(Zlib.crc32(Fixload.template_path.delete_prefix(Fixload.folder)))
      end

      private

      def real_i18n? = Object.const_defined?(:I18n) && ::I18n.const_defined?(:Backend, false)

      def share_translations
        return if Fixload.roots.empty?

        ::I18n.load_path += Channel.ask("locales", "")
        ::I18n.default_locale = ::Rails.configuration.i18n.fetch(:default_locale) { :en }
      end
    end
  end
end
