import type { AddressInfo, Socket } from 'node:net';
import { describeFailure, type ErrorCode, PnError, printable } from '@pn/core';
import {
  type FastifyBaseLogger,
  type FastifyInstance,
  type FastifyReply,
  fastify,
  LogController,
} from 'fastify';
import { messageOf, systemCode } from '../store/faults.js';
import { isWithin } from './access/address.js';
import type { Log } from './log.js';
import type { ServeSettings } from './settings.js';

/** Milliseconds for a request to arrive, and for a connection that is no WebSocket to lie idle. */
const REQUEST_TIMEOUT = 10_000;
const IDLE_TIMEOUT = 30_000;
/** Connections allowed beyond those of trips, for downloads and monitoring. */
const SPARE_CONNECTIONS = 4096;

const STATUS: Partial<Record<ErrorCode, number>> = {
  'bad-input': 400,
  'bad-message': 400,
  denied: 401,
  unsupported: 404,
  'no-route': 404,
  busy: 429,
};

const MALFORMED = { code: 'bad-input', message: 'the request is malformed' };

const LISTEN_FAULTS: Readonly<Record<string, string>> = {
  EADDRINUSE: 'the port is in use; choose another with --port',
  EACCES: 'permission is denied; choose a port above 1023 with --port',
  EADDRNOTAVAIL: 'this machine has no such address; check --host',
  ENOTFOUND: 'no such host is known; check --host',
  EAI_AGAIN: 'no such host is known; check --host',
};

/** Fastify's own messages quote the request, so they are not passed on. */
function sendError(error: unknown, reply: FastifyReply): FastifyReply {
  if (error instanceof PnError) {
    if (error.retryAfter) reply.header('retry-after', error.retryAfter);
    if (error.code === 'denied') reply.header('www-authenticate', 'Bearer');
    return reply.code(STATUS[error.code] ?? 503).send({ code: error.code, message: error.message });
  }
  const status = error instanceof Error && 'statusCode' in error ? Number(error.statusCode) : 500;
  if (status < 500) return reply.code(status).send(MALFORMED);
  reply.log.error({ reason: describeFailure(error).line }, 'request failed');
  return reply.code(500).send({ code: 'system', message: 'it had an internal fault' });
}

/** For what is not HTTP, or comes too slowly. */
function refuseMalformed(_: Error, socket: Socket): void {
  const body = JSON.stringify(MALFORMED);
  const head = `HTTP/1.1 400 Bad Request\r\nContent-Type: application/json\r\nContent-Length: ${body.length}`;
  if (socket.writable) socket.write(`${head}\r\nConnection: close\r\n\r\n${body}`);
  socket.destroy();
}

/** An HTTP server with no routes yet. It logs no request, since a URL or a header may hold a token. */
export function createApp(settings: ServeSettings, log: Log): FastifyInstance {
  // The certificate is put in before it listens.
  const isSecure = settings.tlsCert !== undefined;
  const server = { connectionsCheckingInterval: 1000, headersTimeout: REQUEST_TIMEOUT, noDelay: true };
  const app: FastifyInstance = fastify({
    ...(isSecure ? { https: { ...server, handshakeTimeout: REQUEST_TIMEOUT } } : { http: server }),
    loggerInstance: log as FastifyBaseLogger,
    logController: new LogController({ disableRequestLogging: true }),
    trustProxy: (address) => isWithin(address, settings.proxies),
    requestTimeout: REQUEST_TIMEOUT,
    connectionTimeout: IDLE_TIMEOUT,
    keepAliveTimeout: IDLE_TIMEOUT,
    forceCloseConnections: true,
    bodyLimit: 4096,
    routerOptions: { maxParamLength: 1024 },
    clientErrorHandler: refuseMalformed,
    frameworkErrors: (error, _, reply) => sendError(error, reply),
  });
  const { maxTrips, maxNdss16Trips, maxQueue, maxHandshakes } = settings;
  app.server.maxConnections =
    2 * maxTrips + maxNdss16Trips + 3 * maxQueue + maxHandshakes + SPARE_CONNECTIONS;
  app.setErrorHandler((error, _, reply) => sendError(error, reply));
  app.setNotFoundHandler((_, reply) =>
    sendError(new PnError('unsupported', 'there is nothing here; /v1/maps lists the maps'), reply),
  );
  app.addHook('onRequest', async (_, reply) => {
    reply.header('cache-control', 'no-store').header('x-content-type-options', 'nosniff');
  });
  // Node stops looking after a connection that asks for an upgrade, even if it gets an ordinary answer.
  app.server.on('upgrade', (_, socket) => socket.once('timeout', () => socket.destroy()));
  app.addHook('onResponse', async ({ raw }) => {
    if (raw.headers.upgrade) raw.socket.destroySoon();
  });
  return app;
}

/** Starts listening, and returns the server's URL. */
export async function listen(app: FastifyInstance, { host, port, tlsCert }: ServeSettings): Promise<string> {
  const name = host.includes(':') ? `[${host}]` : host;
  await app.ready();
  await app.listen({ host, port }).catch((cause: unknown) => {
    const reason = LISTEN_FAULTS[systemCode(cause)] ?? messageOf(cause);
    throw new PnError('system', printable(`cannot listen on ${name}:${port}: ${reason}`), { cause });
  });
  return `${tlsCert ? 'https' : 'http'}://${name}:${(app.server.address() as AddressInfo).port}`;
}
