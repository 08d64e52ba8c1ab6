/**
 * What fixtures need of the models that an application has without defining them: those of Rails, and those of
 * common gems whose tables do not follow from their names.
 */
export const BUILT_IN_MODELS = `
class ActiveRecord::Base; end

module ActiveStorage
  def self.table_name_prefix = "#{ActiveRecord::Base.table_name_prefix}active_storage_"
  class Blob < ActiveRecord::Base; end
  class Attachment < ActiveRecord::Base
    belongs_to :record, polymorphic: true
    belongs_to :blob
  end
  class VariantRecord < ActiveRecord::Base
    belongs_to :blob
  end
end

module ActionText
  def self.table_name_prefix = "#{ActiveRecord::Base.table_name_prefix}action_text_"
  class RichText < ActiveRecord::Base
    belongs_to :record, polymorphic: true
  end
  class EncryptedRichText < RichText
    encrypts :body
  end
end

module ActionMailbox
  def self.table_name_prefix = "#{ActiveRecord::Base.table_name_prefix}action_mailbox_"
  class InboundEmail < ActiveRecord::Base
    enum :status, %i[pending processing delivered failed bounced]
  end
end

module ActsAsTaggableOn
  class Tag < ActiveRecord::Base; end
  class Tagging < ActiveRecord::Base
    belongs_to :tag
    belongs_to :taggable, polymorphic: true
    belongs_to :tagger, polymorphic: true
  end
end

module Doorkeeper
  def self.table_name_prefix = "oauth_"
  class Application < ActiveRecord::Base; end
  class AccessGrant < ActiveRecord::Base
    belongs_to :application
  end
  class AccessToken < ActiveRecord::Base
    belongs_to :application
  end
end

class PaperTrail::Version < ActiveRecord::Base
  belongs_to :item, polymorphic: true
end

class Audited::Audit < ActiveRecord::Base
  belongs_to :auditable, polymorphic: true
  belongs_to :associated, polymorphic: true
  belongs_to :user, polymorphic: true
end
`;
