import { once } from "node:events";
import { connect } from "node:net";

const CANCEL_REQUEST_CODE = 80_877_102;
const TIMEOUT_MILLISECONDS = 2000;

/** What pg remembers of a connection. */
interface Backend {
  readonly host?: string;
  readonly port?: number;
  readonly processID?: number;
  readonly secretKey?: number;
}

/** Sends the protocol's own request to cancel, which needs no login and which poolers pass on. */
export async function cancelStatement({ host, port, processID, secretKey }: Backend): Promise<void> {
  if (host === undefined || port === undefined || processID === undefined || secretKey === undefined) return;
  const request = Buffer.alloc(16);
  for (const [position, value] of [request.length, CANCEL_REQUEST_CODE, processID, secretKey].entries())
    request.writeInt32BE(value, position * 4);
  const socket = host.startsWith("/") ? connect(`${host}/.s.PGSQL.${port}`) : connect(port, host);
  socket.setTimeout(TIMEOUT_MILLISECONDS, () => socket.destroy());
  // The server closes the socket once it has acted.
  socket.resume().write(request);
  await once(socket, "close");
}
