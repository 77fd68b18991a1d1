import { once } from 'node:events';
import { connect, isIP, type Socket } from 'node:net';
import { connect as connectTls } from 'node:tls';
import { type Endpoint, isLocalName } from './address.js';

/** Ties a socket to `signal`, which closes it within the call that aborts. */
async function whenReady(socket: Socket, event: string, signal: AbortSignal): Promise<Socket> {
  // Between two owners nobody listens, and the next one finds the socket closed.
  socket.on('error', () => {});
  if (signal.aborted) socket.destroy();
  else signal.addEventListener('abort', () => socket.destroy(), { once: true });
  await once(socket, event, { signal });
  return socket;
}

/** A TCP connection that lasts until `signal` at the longest. */
export async function openTcp({ host, port }: Endpoint, signal: AbortSignal): Promise<Socket> {
  signal.throwIfAborted();
  // Some resolvers would ask the network about a name under localhost.
  return whenReady(
    connect({ host: isLocalName(host) ? 'localhost' : host, port, noDelay: true }),
    'connect',
    signal,
  );
}

/** TLS over a connection, always with a full handshake: a resumed session would link it to an earlier one. */
export function startTls(socket: Socket, { host }: Endpoint, signal: AbortSignal): Promise<Socket> {
  const servername = isIP(host) ? undefined : host;
  return whenReady(
    connectTls({ socket, host, servername, ALPNProtocols: ['http/1.1'] }),
    'secureConnect',
    signal,
  );
}
