# frozen_string_literal: true

require_relative "records"

# What fixtures use of the Devise gem: tokens, and the hashes of passwords.
module Devise
  class << self
    def friendly_token(length = 20) = SecureRandom.urlsafe_base64(length * 3 / 4).tr("lIO0", "sxyz")
    def setup = yield(settings)
    def stretches = BCrypt::Engine::MIN_COST

    def pepper
      Fixload::Setup.run_for_constant("Devise")
      settings.pepper
    end

    # For `devise :database_authenticatable` in a model.
    def add_to(model, modules, options)
      model.extend(Module.new do
        define_method(:pepper) { options.fetch(:pepper) { Devise.pepper } }
        def stretches = Devise.stretches
      end)
      model.include(modules.grep(/encryptable|argon/).empty? ? Digesting : NotBcrypt)
      Fixload::Records.hash_when_assigned(model, :password, :encrypted_password) { |password| password_digest(password) }
      Fixload::Skipped.mark_partial(model, "Fixload has only Devise's methods for passwords")
    end

    private

    def settings = @settings ||= ActiveSupport::OrderedOptions.new
  end

  module Digesting
    protected def password_digest(password) = Encryptor.digest(self.class, password)
  end

  module NotBcrypt
    protected def password_digest(_password) = raise(Fixload::Gap, "#{self.class} does not hash passwords with bcrypt")
  end

  module Encryptor
    def self.digest(model, password)
      pepper = model.respond_to?(:pepper) ? model.pepper : Devise.pepper
      BCrypt::Password.create("#{password}#{pepper}", cost: Devise.stretches).to_s
    end
  end

  Fixload::Skipped.mark_partial(self)
end
