module Shop
  def self.table_name_prefix = "shop_"

  class Note < ApplicationRecord
    alias_attribute :created_at, :noted_at
    belongs_to :subject, polymorphic: true
  end
end
