# frozen_string_literal: true

require_relative "content_type"

module ActiveStorage
  class FixtureSet
    class << self
      attr_accessor :file_fixture_path

      # The row that Rails gives. Rails also uploads the file to the storage service; this does not.
      def blob(filename:, **attributes)
        bytes = File.binread(find_file(filename.to_s))
        row = {
          key: SecureRandom.base36(28),
          filename: filename,
          content_type: Fixload::ContentType.of(bytes, filename.to_s),
          metadata: { identified: true },
          service_name: configured_service,
          byte_size: bytes.bytesize,
          checksum: Digest::MD5.base64digest(bytes)
        }
        row.merge(attributes).transform_values { |value| value.is_a?(Hash) ? value.to_json : value }.compact.to_json
      end

      private

      def find_file(name)
        Fixload::Setup.run_for_constant("ActiveStorage::FixtureSet") unless file_fixture_path
        is_set = file_fixture_path && !(Fixload::Unknown === file_fixture_path)
        folders = is_set ? [Rails.root.join(file_fixture_path)] : usual_folders
        found = folders.map { |folder| folder.join(name) }.find(&:file?)
        found or raise ArgumentError, "no file #{name} in #{folders.find(&:directory?) || folders.first}"
      end

      def usual_folders
        project = Pathname.new(Fixload.folder)
        above = Pathname.new(Fixload.template_path).dirname.ascend.take_while { |folder| folder != project }
        [*above, project / "test/fixtures", project / "spec/fixtures"].map { |folder| folder / "files" }
      end

      def configured_service
        settings = Rails.root.join("config/environments/#{Rails.env}.rb")
        (settings.read[/^\s*config\.active_storage\.service\s*=\s*[:"'](\w+)/, 1] if settings.file?) || "test"
      end
    end
  end
end
