class AudioBook < Book
  belongs_to :narrator, class_name: "Person", foreign_key: :read_by
end
