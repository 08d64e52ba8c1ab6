# frozen_string_literal: true

module ActiveStorage
  class Blob < ActiveRecord::Base
    MINIMUM_TOKEN_LENGTH = 28

    def self.generate_unique_secure_token(length: MINIMUM_TOKEN_LENGTH) = SecureRandom.base36(length)

    Fixload::Skipped.mark_partial(self)
  end
end
