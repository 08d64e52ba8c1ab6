# frozen_string_literal: true

# Digest looks for this file on the load path when Digest::UUID is first named.
module Digest
  module UUID
    DNS_NAMESPACE, URL_NAMESPACE, OID_NAMESPACE, X500_NAMESPACE =
      %w[0 1 2 4].map { |digit| ["6ba7b81#{digit}9dad11d180b400c04fd430c8"].pack("H*") }

    class << self
      def uuid_v3(namespace, name) = from_name(Digest::MD5, 3, namespace, name)
      def uuid_v4 = SecureRandom.uuid
      def uuid_v5(namespace, name) = from_name(Digest::SHA1, 5, namespace, name)
      def nil_uuid = "00000000-0000-0000-0000-000000000000"

      private

      def from_name(algorithm, version, namespace, name)
        namespace = [namespace.delete("-")].pack("H*") if namespace.bytesize == 36
        hex = algorithm.hexdigest(namespace.b + name.b)
        hex[12] = version.to_s
        hex[16] = (hex[16].hex & 3 | 8).to_s(16)
        hex.unpack("a8a4a4a4a12").join("-")
      end
    end
  end
end
