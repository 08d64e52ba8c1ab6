# frozen_string_literal: true

class Hash
  def with_indifferent_access = ActiveSupport::HashWithIndifferentAccess.new(self)
  def stringify_keys = transform_keys(&:to_s)
  def symbolize_keys = to_hash.transform_keys { |key| key.try(:to_sym) || key }
  def deep_stringify_keys = deep_transform_keys(&:to_s)
  def deep_symbolize_keys = deep_transform_keys { |key| key.try(:to_sym) || key }
  def deep_dup = transform_values(&:deep_dup)
  def compact_blank = reject { |_, value| value.blank? }
  def excluding(*keys) = except(*keys.flatten(1))
  alias without excluding
  def reverse_merge(defaults) = defaults.merge(self)
  alias with_defaults reverse_merge

  %i[
    stringify_keys symbolize_keys deep_stringify_keys deep_symbolize_keys deep_merge reverse_merge except
  ].each do |name|
    define_method("#{name}!") { |*arguments, &block| replace(public_send(name, *arguments, &block)) }
  end

  def deep_merge(other, &block)
    merge(other) do |key, own, given|
      next own.deep_merge(given, &block) if own.is_a?(Hash) && given.is_a?(Hash)

      block ? yield(key, own, given) : given
    end
  end

  def assert_valid_keys(*known)
    each_key { |key| raise ArgumentError, "Unknown key: #{key.inspect}" unless known.flatten.include?(key) }
  end

  def deep_transform_keys(&block) = rebuild_deeply(self, block, :itself.to_proc)
  def deep_transform_values(&block) = rebuild_deeply(self, :itself.to_proc, block)

  def to_query(namespace = nil)
    pairs = filter_map do |key, value|
      value.to_query(namespace ? "#{namespace}[#{key}]" : key) unless value == [] || value == {}
    end
    (namespace.to_s.include?("[]") ? pairs : pairs.sort).join("&")
  end
  alias to_param to_query

  private

  def rebuild_deeply(item, for_key, for_value)
    case item
    when Hash then item.to_h { |key, value| [for_key.call(key), rebuild_deeply(value, for_key, for_value)] }
    when Array then item.map { |value| rebuild_deeply(value, for_key, for_value) }
    else for_value.call(item)
    end
  end
end
