# frozen_string_literal: true

module Fixload
  # Loads the application's files when their constants are first named, as Zeitwerk does. Each file goes through
  # ../../application/guard-file.ts, whose code calls `open` and `close`.
  module Loader
    OWN_FOLDER = "#{File.dirname(__dir__)}/".freeze

    # Ruby asks this for the compiled code of each file that it loads, and compiles the file itself if given nil.
    module Hook
      def load_iseq(path) = Loader.compile_file(path) || (super if defined?(super))
    end

    @autoloads = {}
    @run = {}
    @whole = {}
    @depths = Hash.new(0).compare_by_identity
    @opened = {}.compare_by_identity

    class << self
      def install = RubyVM::InstructionSequence.singleton_class.prepend(Hook)

      # At the start of a class or module body. For the top level, it is called once the helpers have been loaded.
      def open(owner)
        @depths[owner] += 1
        return if @opened[owner] || (name = Constants.name_of(owner)).nil?

        @opened[owner] = true
        files_in(owner).each { |child, path| register(owner, child, path) unless owner.const_defined?(child, false) }
        gem = Constants.gem_named(name) unless owner == Object
        Skipped.mark_partial(owner, gem) if gem
      end

      # At the end of a body. Initializers may have more to say about a class of the application.
      def close(owner)
        return unless (@depths[owner] -= 1).zero? && (name = Constants.name_of(owner))&.match?(/\A[A-Z]/)

        Setup.run_for_constant(name) if defined_by_application?(Object, name)
      end

      # Loads the file that is named for a constant, if there is one.
      def load_constant(owner, name)
        path = files_in(owner)[name]
        return if path.nil? || @whole[path]

        @autoloads[path] = [owner, name]
        require path
      end

      def compile_file(path)
        path = path.dup.force_encoding(Encoding::UTF_8)
        return unless @autoloads.key?(path) || (in_project?(path) && application?(caller_outside_fixload))

        @whole[path] = true
        compile(Channel.ask("guard file", File.read(path, encoding: "BOM|UTF-8")).first, path)
      end

      def compile(code, path)
        @run[path] = true
        Skipped.quietly { RubyVM::InstructionSequence.compile(code, path, path) }
      rescue SyntaxError
        gap = Gap::Failed.new("Ruby #{RUBY_VERSION} cannot read #{relative(path)}")
        owner, name = @autoloads[path]
        raise gap unless owner

        Skipped.remember_constant(owner, name, gap)
        RubyVM::InstructionSequence.compile("", path, path)
      end

      def loaded_whole?(path) = @whole.key?(path)
      def application?(path) = @run.key?(path)

      # While a constant is being autoloaded, some Rubies give the line that registered it as its source.
      def defined_by_application?(owner, name)
        source = owner.const_source_location(name)&.first
        application?(source) || source == __FILE__
      end

      # The file of the innermost frame that is not Fixload's own.
      def caller_outside_fixload
        caller_locations.map(&:path).find { |path| path && !path.start_with?(OWN_FOLDER, "<internal:") && !gems?(path) }
      end

      # The innermost line of a backtrace that is in the application's code, as `app/models/user.rb:7`.
      def origin_among(frames)
        texts = frames.map { |frame| frame.dup.force_encoding(Encoding::UTF_8).scrub }
        lines = texts.filter_map { |frame| frame.match(/\A(.+?):\d+(?=:|\z)/) }
        lines.find { |line| application?(line[1]) }&.then { |line| relative(line[0]) }
      end

      private

      def files_in(owner)
        return {} if Fixload.roots.empty?

        (@files ||= {}.compare_by_identity)[owner] ||=
          Hash[*Channel.ask("constants", owner == Object ? "" : Constants.name_of(owner))].transform_keys(&:to_sym)
      end

      def register(owner, name, path)
        return if @whole[path] || (owner == Object && Constants::BUILT_IN.key?(name))

        @autoloads[path] = [owner, name]
        owner.autoload(name, path)
      end

      def in_project?(path) = path.start_with?(*Fixload.roots.map { |root| "#{root}/" }) && !installed?(path)
      def installed?(path) = path.start_with?(OWN_FOLDER) || relative(path).start_with?("vendor/bundle/")
      def gems?(path) = path.include?("/rubygems/core_ext/")
      def relative(path) = path.delete_prefix("#{Fixload.folder}/")
    end
  end
end
