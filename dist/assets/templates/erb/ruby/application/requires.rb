# frozen_string_literal: true

module Fixload
  # `require` for the application's files. It loads the standard library and the application's own code. A gem, or
  # a file that would boot Rails, is left out: whatever then uses it meets a gap.
  module Requires
    OWN_CODE = %r{\A(?:.+/)?(?:app|lib|support)/.+\.rb\z}

    class << self
      def require(feature)
        feature = File.path(feature)
        path = own_file(feature)
        return super(path) if path

        standard?(feature) && super(feature)
      rescue LoadError
        false
      end
      alias require_dependency require

      def require_relative(name) = require(File.expand_path(name, File.dirname(caller_locations(1, 1).first.path)))

      private

      def own_file(feature)
        folders = Fixload.roots.map { |root| File.join(root, "lib") }
        name = "#{feature.delete_suffix(".rb")}.rb"
        paths = [*folders, Fixload.folder].map { |folder| File.expand_path(name, folder) }
        paths.find { |path| OWN_CODE.match?(path.delete_prefix("#{Fixload.roots.first}/")) && File.file?(path) }
      end

      def standard?(feature)
        return true if Libraries.provided?(feature)
        return false if feature.start_with?("bundler", "rubygems")

        Kernel.require("rbconfig")
        folders = RbConfig::CONFIG.values_at("rubylibdir", "rubyarchdir")
        $LOAD_PATH.resolve_feature_path(feature)&.last&.start_with?(*folders)
      end
    end
  end
end
