import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { isIPv6, type Socket } from 'node:net';
import { PnError } from '@pn/core';
import { reasonOf } from '../../remote/download.js';
import type { Endpoint } from '../address.js';
import { openTcp, startTls } from '../wire.js';
import type { ProxyServer } from './parse.js';

/** RFC 9110, section 9.3.6. It serves plain HTTP too, so that downloads and trips take the same way. */
async function askByConnect(
  socket: Socket,
  proxy: ProxyServer,
  target: string,
  signal: AbortSignal,
): Promise<void> {
  const { username, password } = proxy;
  const credentials = Buffer.from(`${username}:${password}`).toString('base64');
  const headers = {
    host: target,
    ...((username || password) && { 'proxy-authorization': `Basic ${credentials}` }),
  };
  const asked = request({ method: 'CONNECT', path: target, headers, createConnection: () => socket });
  asked.removeHeader('connection');
  asked.on('error', () => {}).end();
  const [{ statusCode = 0 }]: IncomingMessage[] = await once(asked, 'connect', { signal });
  if (statusCode === 407) throw new Error('it wants a valid user name and password (status 407)');
  if (statusCode < 200 || statusCode >= 300) throw new Error(`it answered with status ${statusCode}`);
}

async function askBySocks(socket: Socket, proxy: ProxyServer, destination: Endpoint): Promise<void> {
  const { SocksClient } = await import('socks');
  if (socket.destroyed) throw new Error('it hung up');
  await SocksClient.createConnection({
    command: 'connect',
    existing_socket: socket,
    proxy: { type: 5, host: proxy.host, port: proxy.port, userId: proxy.username, password: proxy.password },
    destination,
  });
}

/** A connection to `server` through a proxy, which is given the server's name unresolved. */
export async function openTunnel(proxy: ProxyServer, server: Endpoint, signal: AbortSignal): Promise<Socket> {
  const target = `${isIPv6(server.host) ? `[${server.host}]` : server.host}:${server.port}`;
  let socket: Socket | undefined;
  try {
    socket = await openTcp(proxy, signal);
    if (proxy.kind === 'https') socket = await startTls(socket, proxy, signal);
    await (proxy.kind === 'socks'
      ? askBySocks(socket, proxy, server)
      : askByConnect(socket, proxy, target, signal));
    return socket;
  } catch (error) {
    const fault = socket
      ? `the proxy ${proxy.name} did not connect to ${target}`
      : `cannot reach the proxy ${proxy.name}`;
    const reason = signal.aborted ? 'it did not answer in time' : reasonOf(error);
    socket?.destroy();
    // It has no `cause`, since the errors of `socks` hold the password.
    throw new PnError('connection', `${fault}: ${reason}; no direct connection was tried`);
  }
}
