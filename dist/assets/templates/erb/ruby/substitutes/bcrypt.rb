# frozen_string_literal: true

# The bcrypt gem's interface. Node does the hashing.
module BCrypt
  module Errors
    class InvalidHash < StandardError; end
  end

  class Engine
    DEFAULT_COST = 12
    MIN_COST = 4
    MAX_COST = 31

    class << self
      attr_writer :cost

      # An application's test setup may lower it.
      def cost
        Fixload::Setup.run_for_constant("BCrypt::Engine")
        @cost || DEFAULT_COST
      end

      def generate_salt(cost = self.cost)
        # bcrypt's Base64 has the usual digits in another order.
        digits = [Random.urandom(16)].pack("m0").delete("=").tr("A-Za-z0-9+/", "./A-Za-z0-9")
        format("$2a$%02d$%s", [cost.to_i, MIN_COST].max, digits)
      end

      def hash_secret(secret, salt) = Fixload::Channel.ask("bcrypt", secret, salt).first
    end
  end

  class Password < String
    attr_reader :version, :cost, :salt, :checksum

    def self.create(secret, options = {})
      new(Engine.hash_secret(secret, Engine.generate_salt(options[:cost] || Engine.cost)))
    end

    def self.valid_hash?(text) = %r{\A\$\w{2}\$\d{2}\$[./A-Za-z0-9]{53}\z}.match?(text)

    def initialize(text)
      raise Errors::InvalidHash, "invalid hash" unless self.class.valid_hash?(text)

      super
      @version, @cost, @salt, @checksum = text[1, 2], text[4, 2].to_i, text[0, 29], text[29..]
    end

    def ==(secret) = Engine.hash_secret(secret, salt) == to_s
    alias is_password? ==
  end
end
