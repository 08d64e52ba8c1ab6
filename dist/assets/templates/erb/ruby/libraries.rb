# frozen_string_literal: true

module Fixload
  # Rails has much of the standard library loaded. Here each part, and RubyGems itself, loads when it is first used.
  module Libraries
    CONSTANTS = {
      Base64: "base64", BCrypt: "bcrypt", BigDecimal: "bigdecimal", CGI: "cgi", CSV: "csv", Digest: "digest",
      FileUtils: "fileutils", Forwardable: "forwardable", IPAddr: "ipaddr", JSON: "json", OpenSSL: "openssl",
      Logger: "logger", OpenStruct: "ostruct", Pathname: "pathname", Psych: "psych", SecureRandom: "securerandom",
      Set: "set", Shellwords: "shellwords", Singleton: "singleton", StringIO: "stringio", Tempfile: "tempfile",
      URI: "uri", YAML: "yaml", Zlib: "zlib"
    }.freeze

    # The methods that a library adds to core classes.
    METHODS = {
      BigDecimal: "bigdecimal", Pathname: "pathname", URI: "uri", to_csv: "csv", to_d: "bigdecimal/util",
      to_set: "set", to_yaml: "yaml", shellescape: "shellwords"
    }.freeze

    # Libraries that a Ruby may lack, each with a file in substitutes/.
    SUBSTITUTES = %w[base64 bcrypt bigdecimal bigdecimal/util faker socket].freeze

    # What Active Support changes in a library, each in a file of active_support/.
    EXTENSIONS = { "bigdecimal" => "big_decimal", "securerandom" => "secure_random" }.freeze

    # The real gems cannot be loaded on top of the subset.
    BUILT_IN = %r{\A(?:active_support|active_record|active_storage)(?:/|\z)}

    class << self
      def install
        Object.prepend(Require)
        CONSTANTS.each { |name, feature| Object.autoload(name, feature) unless Object.const_defined?(name) }
        METHODS.each { |name, feature| define_loader(name, feature) unless respond_to?(name, true) }
        $LOAD_PATH.push("#{__dir__}/lib")
      end

      def provided?(feature) = CONSTANTS.value?(feature) || SUBSTITUTES.include?(feature)

      # The block is Ruby's own `require`.
      def find(feature, &attempt)
        yield
      rescue LoadError => error
        raise unless error.path == feature

        EMBEDDED && SUBSTITUTES.include?(feature) ? with_substitutes(&attempt) : among_gems(feature, &attempt)
      end

      private

      def among_gems(feature, &attempt)
        Kernel.require("rubygems")
        yield
      rescue LoadError
        SUBSTITUTES.include?(feature) ? with_substitutes(&attempt) : raise
      end

      def with_substitutes
        $LOAD_PATH.push(folder = "#{__dir__}/substitutes")
        yield
      ensure
        $LOAD_PATH.delete(folder)
      end

      # The library's own method replaces this one or hides it.
      def define_loader(name, feature)
        Kernel.define_method(name) do |*arguments, **options, &block|
          require feature
          Kernel.remove_method(name) if Kernel.instance_method(name).source_location&.first == __FILE__
          __send__(name, *arguments, **options, &block)
        end
      end
    end

    module Require
      private

      def require(path)
        feature = File.path(path)
        return false if BUILT_IN.match?(feature)
        return FakeData.loading { Libraries.find(feature) { super(feature) } } if feature == "faker"

        is_new = Libraries.find(feature) { super(feature) }
        Isolation.refuse_network if is_new && feature.match?(/\Asocket(?:\.so)?\z/) && !EMBEDDED
        extension = EXTENSIONS[feature[/\A\w+/]]
        require_relative "active_support/#{extension}" if is_new && extension
        is_new
      end
    end
  end
end
