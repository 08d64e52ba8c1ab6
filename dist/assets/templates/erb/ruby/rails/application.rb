# frozen_string_literal: true

module Rails
  # `Rails.configuration`. A setting is read from the application's files when it is first asked for.
  class Configuration
    # These hold settings of their own.
    GROUP = /\A(?:acti(?:on|ve)_\w+|i18n)\z/

    def initialize(prefix = "")
      @prefix = prefix
      @values = {}
    end

    # The value that the application gives a setting, or the block's if it gives none.
    def fetch(name, &default)
      Fixload::Setup.run_for_setting(@prefix.empty? ? name : @prefix.chop)
      Fixload::Unknown.refuse(@values.fetch(name, &default))
    end

    def root = Rails.root
    def x = fetch(:x) { @values[:x] = CustomSettings.new }
    def to_prepare = yield(Rails.application)
    alias before_initialize to_prepare
    alias after_initialize to_prepare

    private

    def method_missing(name, value = nil, *)
      return @values[name[0..-2].to_sym] = value if name.end_with?("=")

      fetch(name) do
        next @values[name] = Configuration.new("#{name}.") if @prefix.empty? && GROUP.match?(name)

        raise Fixload::Gap, "config.#{@prefix}#{name} is set by Rails or a gem, if at all"
      end
    end

    def respond_to_missing?(name, _include_private) = name.end_with?("=") || fetch(name) { return false }.then { true }
  end

  # `config.x`, in which a name that was never set is an empty group.
  class CustomSettings < ActiveSupport::OrderedOptions
    def [](name) = key?(name.to_sym) ? super : (self[name] = ActiveSupport::OrderedOptions.new)
  end

  class Engine
    def self.root = Pathname.new(Fixload.roots.first)
  end

  class Application
    class << self
      def instance = Application.instance_eval { @instance ||= new }
      delegate :config, :config_for, :configure, :credentials, :root, :secrets, to: :instance
    end

    def root = Rails.root
    def config = @config ||= Configuration.new
    alias reloader config
    def configure(&block) = instance_eval(&block)

    %i[credentials secrets secret_key_base key_generator message_verifier encrypted].each do |name|
      define_method(name) { |*, **| raise Fixload::Gap, "Rails.application.#{name} is a secret of the application" }
    end

    def config_for(name, env: Rails.env)
      path = name.is_a?(Pathname) ? name : root.join("config/#{name}.yml")
      raise Fixload::Gap, "#{path.relative_path_from(root)} is not in the repository" unless path.file?

      all = (YAML.unsafe_load(ERB.new(path.read).result) || {}).deep_symbolize_keys
      own, shared = all.values_at(env.to_sym, :shared)
      settings = own.is_a?(Hash) && shared.is_a?(Hash) ? shared.deep_merge(own) : own || shared
      settings.is_a?(Hash) ? ActiveSupport::OrderedOptions.new.update(settings) : settings
    end
  end

  [Engine, Application].each { |part| Fixload::Skipped.mark_partial(part) }
end
