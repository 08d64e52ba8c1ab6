ActiveSupport::Inflector.inflections(:en) do |inflect|
  inflect.irregular "genus", "genera"
end
