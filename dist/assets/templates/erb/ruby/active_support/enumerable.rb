# frozen_string_literal: true

module Enumerable
  def exclude?(item) = !include?(item)
  def many?(&block) = count(&block) > 1
  def including(*items) = to_a + items.flatten(1)
  def excluding(*items) = to_a - items.flatten(1)
  alias without excluding
  def compact_blank = reject(&:blank?)
  def index_by = to_h { |item| [yield(item), item] }
  def index_with(value = nil) = to_h { |item| [item, block_given? ? yield(item) : value] }
  def pluck(*keys) = map { |item| keys.one? ? item[keys.first] : keys.map { |key| item[key] } }
  def pick(*keys) = first(1).pluck(*keys).first
  def minimum(name) = map(&name).min
  def maximum(name) = map(&name).max
end

class Array
  def self.wrap(object) = object.nil? ? [] : try_convert(object) || [object]

  { second: 1, third: 2, fourth: 3, fifth: 4, second_to_last: -2, third_to_last: -3 }.each do |name, index|
    define_method(name) { self[index] }
  end

  def from(position) = self[position..] || []
  def to(position) = self[0..position]
  def deep_dup = map(&:deep_dup)
  def extract_options! = last.is_a?(Hash) ? pop : {}
  def to_param = map(&:to_param).join("/")
  def to_query(key) = (empty? ? [nil] : self).map { |item| item.to_query("#{key}[]") }.join("&")

  def in_groups_of(size, filler = nil, &block)
    groups = (filler == false ? self : self + [filler] * (-length % size)).each_slice(size).to_a
    block ? groups.each(&block) : groups
  end

  def to_sentence(words_connector: ", ", two_words_connector: " and ", last_word_connector: ", and ")
    return join(two_words_connector) if size < 3

    "#{self[0..-2].join(words_connector)}#{last_word_connector}#{last}"
  end
end
