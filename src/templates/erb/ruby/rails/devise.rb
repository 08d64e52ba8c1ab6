# frozen_string_literal: true

# The two methods of the Devise gem that users' fixtures call.
module Devise
  def self.friendly_token(length = 20) = SecureRandom.urlsafe_base64(length * 3 / 4).tr("lIO0", "sxyz")

  module Encryptor
    def self.digest(_model, password)
      settings = Rails.root.join("config/initializers/devise.rb")
      if settings.file? && settings.read.match?(/^\s*config\.pepper\s*=/)
        raise LoadError, "Devise is set up with a pepper, so only the application can hash a password"
      end

      BCrypt::Password.create(password, cost: BCrypt::Engine::MIN_COST).to_s
    end
  end
end
