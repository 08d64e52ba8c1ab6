# frozen_string_literal: true

module Fixload
  # What Fixload's ActiveRecord::Base needs for itself. Inside that class these names would be inherited by every
  # model, and clash with the application's own, such as a scope named `query`.
  module Records
    # Active Record's class methods that read rows, write them or describe the table.
    DATABASE = /\A(?:
      all|unscoped|none|where|not|order|limit|offset|select|distinct|group|joins|left_joins|includes|preload|eager_load|
      (?:first|second|third|fourth|fifth|last|take|sole)(?:_or_\w+)?!?|find\w*!?|in_batches|pluck|pick|ids|
      (?:create|update|insert|upsert|delete|destroy)(?:_all|_by|_or_\w+)?!?|transaction|
      count|sum|average|minimum|maximum|exists\?|any\?|many\?|none\?|\w*connection\w*|sanitize_\w+|
      column\w+|attribute_\w+|\w+_attribute(?:_name)?|primary_key|model_name|\w*table_\w+\??|arel_table|reflect\w+
    )\z/x

    class << self
      def query(model, name) = raise(Gap, "#{model}.#{name} needs the database")

      def hash_when_assigned(model, attribute, column, &hash)
        model.include(Module.new do
          define_method("#{attribute}=") do |password|
            self[attribute] = password
            self[column] = instance_exec(password, &hash)
          end
        end)
      end
    end
  end
end
