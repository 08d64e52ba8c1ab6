# frozen_string_literal: true

# WebAssembly has no sockets, and IPAddr cannot be loaded without these names.
class Socket
  AF_UNSPEC = 0
  AF_INET = 2
  AF_INET6 = 10
end
