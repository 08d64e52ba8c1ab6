class AddPrices < ActiveRecord::Migration[7.1]
end
