class Genus < ApplicationRecord
end
