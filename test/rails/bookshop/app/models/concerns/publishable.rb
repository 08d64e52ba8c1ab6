module Publishable
  extend ActiveSupport::Concern

  STATES = %i[draft printed withdrawn].freeze

  included do
    enum :state, STATES, default: :draft
  end
end
