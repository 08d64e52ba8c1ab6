# frozen_string_literal: true

# The common generators of the Faker gem. Their words come from Faker.js, in Node.
module Faker
  module Config
    class << self
      attr_writer :random
      attr_accessor :locale

      def random = @random ||= Random.new(0)
    end
  end

  class Base
    MOST_TRIES = 10_000

    # Gives each generator's values only once.
    class Unique
      def initialize(generators)
        @generators = generators
        clear
      end

      def clear = @given = Hash.new { |all, name| all[name] = Set.new }

      private

      def method_missing(name, *arguments, **options)
        MOST_TRIES.times do
          value = @generators.public_send(name, *arguments, **options)
          return value if @given[name].add?(value)
        end
        raise Fixload::Gap, "without the gem, #{@generators}.#{name} has no more unique values"
      end

      def respond_to_missing?(name, _include_private) = @generators.respond_to?(name)
    end

    class << self
      def unique = @unique ||= Unique.new(self)
      def rand(limit = nil) = limit ? Config.random.rand(limit) : Config.random.rand
      def sample(list) = list.sample(random: Config.random)
      def numerify(text) = text.gsub("#") { rand(10) }
      def letterify(text) = text.gsub("?") { sample([*"A".."Z"]) }
      def bothify(text) = letterify(numerify(text))

      private

      # `pattern` is a template of Faker.js, such as "{{person.firstName}}".
      def fake(pattern) = Fixload::Channel.ask("fake", pattern, rand(2**31)).first
      def text_of(size, letters) = Array.new(size) { sample(letters) }.join

      # A count may be given as a range or a list to choose from.
      def count_of(given) = given.is_a?(Integer) ? given : sample(given.to_a)

      # Defines generators that take no arguments, each by the names of Faker.js generators.
      def patterns(patterns)
        patterns.each { |name, pattern| define_singleton_method(name) { fake(pattern.gsub(/\S+/, '{{\0}}')) } }
      end
    end
  end
end

require_relative "faker/words"
require_relative "faker/numbers"

module Faker
  # The gem has many more generators, and more options for these.
  module Partial
    private

    def method_missing(name, *)
      return super if Fixload::Diagnosis.misspelt?(name, singleton_methods)

      raise Fixload::Gap, "#{self}.#{name} needs the Faker gem"
    end
  end

  def self.const_missing(name)
    raise Fixload::Gap, "Faker::#{name} needs the Faker gem" unless Fixload::Diagnosis.misspelt?(name, constants)

    super
  end

  constants.map { const_get(_1) }.grep(Class).select { _1 < Base }.each do |generators|
    names = generators.singleton_methods(false)
    generators.extend(Partial).singleton_class.prepend(Module.new do
      names.each do |name|
        define_method(name) do |*arguments, **options|
          super(*arguments, **options)
        rescue ArgumentError => error
          raise unless error.message.match?(/\A(?:unknown keyword|wrong number)/)

          raise Fixload::Gap, "#{self}.#{name} takes these arguments only in the Faker gem"
        end
      end
    end)
  end
end
