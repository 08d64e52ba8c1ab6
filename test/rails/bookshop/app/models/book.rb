class Book < ApplicationRecord
  include Publishable

  LONGEST_TITLE = 80

  belongs_to :author, class_name: "Person", foreign_key: :written_by
  has_many :recommendations
  has_many :fans, through: :recommendations, source: :person
  has_and_belongs_to_many :genera
end
