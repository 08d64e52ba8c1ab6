class CreateNotes < ActiveRecord::Migration[7.1]
end
