class Person < ApplicationRecord
  self.table_name = "members"

  enum :role, { reader: 0, editor: 10 }
  encrypts :phone
end
