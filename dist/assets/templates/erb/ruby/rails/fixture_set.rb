# frozen_string_literal: true

module ActiveRecord
  class FixtureSet
    MAX_ID = 2**30 - 1

    class << self
      def identify(label, column_type = :integer)
        return Digest::UUID.uuid_v5(Digest::UUID::OID_NAMESPACE, label.to_s) if column_type == :uuid

        Zlib.crc32(label.to_s) % MAX_ID
      end

      def composite_identify(label, key)
        key.each_with_index.to_h { |column, index| [column, identify(label) * 2**index % MAX_ID] }
          .with_indifferent_access
      end

      # The superclass of every template's object: `context_class.include(MyHelpers)`.
      def context_class = @context_class ||= Class.new
    end
  end
end
