# frozen_string_literal: true

module SecureRandom
  BASE36_ALPHABET = [*"0".."9", *"a".."z"].freeze
  BASE58_ALPHABET = ([*"0".."9", *"A".."Z", *"a".."z"] - %w[0 O I l]).freeze

  def self.base36(length = 16) = Array.new(length) { BASE36_ALPHABET.sample(random: self) }.join
  def self.base58(length = 16) = Array.new(length) { BASE58_ALPHABET.sample(random: self) }.join
end
