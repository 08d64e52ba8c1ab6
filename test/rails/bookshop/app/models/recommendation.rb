class Recommendation < ApplicationRecord
  belongs_to :book
  belongs_to :person, foreign_key: :member_id
end
