# frozen_string_literal: true

# Libraries finds the gem or its substitute, and FakeData seeds it.
require "faker"
