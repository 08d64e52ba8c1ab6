# frozen_string_literal: true

module Fixload
  # The application's code was not written to run in a check of fixtures, so its calls to the network and to other
  # programs become gaps. That is also all that the embedded Ruby could do. Templates and helpers are left alone.
  module Isolation
    class << self
      def refuse_programs
        names = %i[system spawn exec fork `]
        refuse(Object, names, "runs another program", visibility: :private)
        [Kernel, Process].each { |owner| refuse(owner.singleton_class, names, "runs another program") }
        refuse(IO.singleton_class, %i[popen], "runs another program")
      end

      # Called once the socket library is loaded.
      def refuse_network
        names = %i[new open tcp unix getaddrinfo getaddress gethostbyname getnameinfo ip udp]
        [BasicSocket, Socket, IPSocket, TCPSocket, Addrinfo].each do |owner|
          refuse(owner.singleton_class, names, "uses the network")
        end
      end

      private

      def refuse(owner, names, what, visibility: :public)
        present = names.select { |name| owner.method_defined?(name) || owner.private_method_defined?(name) }
        guards = Module.new
        present.each do |name|
          guards.define_method(name) do |*arguments, &block|
            raise Gap, "the application's code #{what}" if Loader.origin_among(Kernel.caller)

            super(*arguments, &block)
          end
          guards.send(:ruby2_keywords, name)
          guards.send(visibility, name)
        end
        owner.prepend(guards)
      end
    end
  end
end
