# frozen_string_literal: true

# Before version 2, Faker took its counts as plain arguments, and both forms work here.
module Faker
  class Lorem < Base
    patterns word: "lorem.word"

    class << self
      def words(count = 3, *, number: count, **) = fake("{{lorem.words(#{count_of(number)})}}").split
      def characters(count = 255, number: count) = text_of(count_of(number), [*"a".."z", *"0".."9"])
      def question(...) = sentence(...).sub(/\.\z/, "?")
      def sentences(count = 3, *, number: count, **) = Array.new(count_of(number)) { sentence }
      def paragraphs(count = 3, *, number: count, **) = Array.new(count_of(number)) { paragraph }

      def sentence(count = 4, _supplemental = nil, more = 0, word_count: count, random_words_to_add: more, **)
        "#{words(count_of(word_count) + rand(random_words_to_add + 1)).join(" ").capitalize}."
      end

      def paragraph(count = 3, _supplemental = nil, more = 0, sentence_count: count, random_sentences_to_add: more, **)
        sentences(count_of(sentence_count) + rand(random_sentences_to_add + 1)).join(" ")
      end

      def paragraph_by_chars(count = 256, number: count, **)
        "#{sentences(number / 8 + 1).join(" ")[0, number - 1]}."
      end
    end
  end

  class Name < Base
    patterns name: "person.firstName person.lastName",
             name_with_middle: "person.firstName person.middleName person.lastName",
             first_name: "person.firstName", middle_name: "person.middleName", last_name: "person.lastName",
             male_first_name: "person.firstName(male)", female_first_name: "person.firstName(female)",
             prefix: "person.prefix", suffix: "person.suffix"

    def self.initials(number: 3) = letterify("?" * number)
  end

  class Internet < Base
    patterns domain_word: "internet.domainWord", domain_suffix: "internet.domainSuffix", mac_address: "internet.mac",
             ip_v4_address: "internet.ipv4", public_ip_v4_address: "internet.ipv4", ip_v6_address: "internet.ipv6",
             uuid: "string.uuid"

    class << self
      def domain_name = "#{domain_word}.example"
      def username(text = nil, specifier: text) = username_from(specifier)
      alias user_name username
      def email(text = nil, name: text, domain: domain_name) = "#{username_from(name)}@#{domain}"
      alias free_email email
      alias safe_email email
      def url(text = domain_name, host: text, path: "/#{username}", scheme: "http") = "#{scheme}://#{host}#{path}"
      def slug(words: nil, glue: "-") = (words || Lorem.words(2).join(" ")).downcase.scan(/\w+/).join(glue)

      def password(least = 8, most = 16, min_length: least, max_length: most)
        text_of(rand(min_length..[min_length, max_length].max), [*"a".."z", *"A".."Z", *"0".."9"])
      end

      private

      def username_from(given)
        raise ArgumentError, "unknown keyword" unless given.nil? || given.is_a?(String)

        (given || Name.name).downcase.scan(/\w+/).join(sample(%w[. _]))
      end
    end
  end

  class Address < Base
    patterns city: "location.city", street_name: "location.street", street_address: "location.streetAddress",
             secondary_address: "location.secondaryAddress", building_number: "location.buildingNumber",
             zip_code: "location.zipCode", zip: "location.zipCode", postcode: "location.zipCode",
             state: "location.state", country: "location.country", country_code: "location.countryCode",
             time_zone: "location.timeZone"

    def self.state_abbr = fake('{{location.state({"abbreviated": true})}}')
    def self.full_address = "#{street_address}, #{city}, #{state_abbr} #{zip_code}"
    def self.latitude = rand(-90.0..90.0)
    def self.longitude = rand(-180.0..180.0)
  end

  class PhoneNumber < Base
    def self.phone_number = numerify("#{rand(2..9)}##-555-####")
    def self.cell_phone = phone_number
    def self.cell_phone_in_e164 = "+1#{phone_number.delete("-")}"
  end

  class Company < Base
    patterns name: "company.name", catch_phrase: "company.catchPhrase", bs: "company.buzzPhrase",
             buzzword: "company.buzzNoun", industry: "commerce.department", profession: "person.jobType"
  end

  class Commerce < Base
    patterns product_name: "commerce.productName", department: "commerce.department", color: "color.human",
             material: "commerce.productMaterial"

    def self.price(range: 0..100.0) = rand(range.begin.to_f..range.end).round(2)
  end

  class Job < Base
    patterns title: "person.jobTitle", field: "person.jobArea", position: "person.jobType"
  end

  class Book < Base
    patterns title: "book.title", author: "book.author", publisher: "book.publisher", genre: "book.genre"
  end

  class Color < Base
    patterns color_name: "color.human", hex_color: "color.rgb"
  end
end
