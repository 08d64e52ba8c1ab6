# frozen_string_literal: true

class Object
  def blank? = respond_to?(:empty?) ? empty? : !self
  def present? = !blank?
  def presence = (self if present?)
  def in?(collection) = collection.is_a?(Range) ? collection.cover?(self) : collection.include?(self)
  def presence_in(collection) = (self if in?(collection))
  def acts_like?(kind) = respond_to?("acts_like_#{kind}?")
  def deep_dup = dup
  def to_param = to_s
  def to_query(key) = [key, self].map { |part| URI.encode_www_form_component(part.to_param.to_s) }.join("=")

  def try(name = nil, *arguments, **options, &block)
    return if nil?
    return yield self unless name

    public_send(name, *arguments, **options, &block) if respond_to?(name)
  end

  def try!(...) = (public_send(...) unless nil?)
end

[NilClass, TrueClass, FalseClass].each { |type| type.define_method(:to_param) { self } }
