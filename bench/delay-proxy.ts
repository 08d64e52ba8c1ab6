import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

export interface DelayProxy {
  /** The same URL by way of the proxy. */
  through(url: string): string;
  /** The times that a client spoke after hearing from the server, or first, since this was last asked. */
  takeRoundTrips(): number;
  close(): void;
}

const LOOPBACK = "127.0.0.1";
const ONE_WAY_MILLISECONDS = 10;

/** Puts a server on this machine 20 ms away, as a managed database is. It does not limit the bandwidth. */
export async function startDelayProxy(serverPort: number): Promise<DelayProxy> {
  let roundTrips = 0;
  const proxy = createServer({ noDelay: true, allowHalfOpen: true }, (client) => {
    const server = connect({ host: LOOPBACK, port: serverPort, noDelay: true, allowHalfOpen: true });
    let hasHeard = true;
    client.on("data", () => {
      if (hasHeard) roundTrips++;
      hasHeard = false;
    });
    relay(client, server);
    relay(server, client, () => {
      hasHeard = true;
    });
  });
  await once(proxy.listen(0, LOOPBACK), "listening");
  const { port } = proxy.address() as AddressInfo;
  return {
    through: (url) => Object.assign(new URL(url), { port }).href,
    takeRoundTrips: () => {
      const taken = roundTrips;
      roundTrips = 0;
      return taken;
    },
    close: () => proxy.close(),
  };
}

/** Timers of one length fire in the order they were set, so the bytes stay in order. */
function relay(from: Socket, to: Socket, onDelivery?: () => void): void {
  const later = (step: () => void): void => void setTimeout(step, ONE_WAY_MILLISECONDS);
  from.on("data", (chunk) =>
    later(() => {
      onDelivery?.();
      to.write(chunk);
    }),
  );
  from.on("end", () => later(() => to.end()));
  from.on("error", () => later(() => to.destroy()));
}
