# frozen_string_literal: true

class Module
  def delegate(*names, to:, prefix: nil, allow_nil: false, private: false)
    names.map do |name|
      own_name = [prefix == true ? to : prefix, name].select(&:itself).join("_")
      define_method(own_name) do |*arguments, **options, &block|
        target = to.is_a?(Module) ? to : instance_eval(to == :class ? "self.class" : to.to_s)
        target.public_send(name, *arguments, **options, &block) unless allow_nil && target.nil?
      end
      send(:private, own_name) if private
      own_name.to_sym
    end
  end

  def mattr_accessor(*names, default: nil, **)
    owner = self
    names.each do |name|
      variable = "@@#{name}"
      value = default.nil? && block_given? ? yield : default
      class_variable_set(variable, value) unless value.nil? && class_variable_defined?(variable)
      [self, singleton_class].each do |receiver|
        receiver.define_method(name) { Fixload::Unknown.refuse(owner.class_variable_get(variable)) }
        receiver.define_method("#{name}=") { |given| owner.class_variable_set(variable, given) }
      end
    end
  end

  %i[
    mattr_reader mattr_writer cattr_accessor cattr_reader cattr_writer thread_mattr_accessor thread_cattr_accessor
  ].each { |name| alias_method name, :mattr_accessor }

  def module_parent_name = name&.deconstantize.presence
  def module_parent = module_parent_name&.constantize || Object
end

class Class
  # A subclass has its parent's value until it sets its own.
  def class_attribute(*names, default: nil, **)
    names.each do |name|
      define_singleton_method("#{name}=") { |value| define_singleton_method(name) { Fixload::Unknown.refuse(value) } }
      define_singleton_method("#{name}?") { public_send(name) ? true : false }
      attr_writer name
      define_method(name) do
        instance_variable_defined?("@#{name}") ? instance_variable_get("@#{name}") : self.class.public_send(name)
      end
      public_send("#{name}=", default)
    end
  end
end
