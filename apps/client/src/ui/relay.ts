import { PnError } from '@pn/core';
import { MAX_FRAME_BYTES, refusalFrame } from '@pn/protocol';
import type { FastifyInstance } from 'fastify';
import type { WebSocket } from 'ws';
import * as z from 'zod/mini';
import { createDialler } from '../node/dialler.js';
import type { GuardedSocket } from '../node/socket/guarded.js';
import type { MapEntry } from '../remote/listing.js';
import { failureOf, sendFailure } from './failure.js';
import { publicFilesAt } from './public-files.js';
import { dialTrip, listOffered, serverAt, type Upstream } from './upstream.js';

const MAX_TRIPS = 16;

const middleQuestion = z.object({ mapHash: z.string(), start: z.int(), destination: z.int() });

interface Named {
  Params: { name: string };
}

/** Passes the page's frames on unread, and stops reading while the server is a frame's worth behind. */
function forwardUp(page: WebSocket, server: WebSocket): void {
  page.on('message', (frame, isBinary) => {
    if (!isBinary) return page.close(1003);
    server.send(frame, () => page.resume());
    if (server.bufferedAmount > MAX_FRAME_BYTES) page.pause();
  });
}

/** A socket that is paused would never hear its peer's answer. */
function hangUp(socket: WebSocket): void {
  socket.resume();
  socket.close();
}

function refuse(page: WebSocket, { code, message, retryAfter }: PnError): void {
  // The page adds the advice itself.
  page.send(refusalFrame(new PnError(code, message.replace(/; try again in \d+ s$/, ''), { retryAfter })));
  hangUp(page);
}

/** Joins the page's socket to the server's, which is still connecting. No close code or ping crosses. */
function join(page: WebSocket, server: GuardedSocket): void {
  const unreachable = () =>
    refuse(
      page,
      server.failure ??
        new PnError('connection', 'pn-client ui could not reach it; check that it is running'),
    );
  page.pause();
  page.on('close', () => hangUp(server));
  // A fault is followed by 'close', which is all that the other side needs to hear.
  server.on('error', () => {});
  server.on('close', unreachable);
  server.on('open', () => {
    server.off('close', unreachable).on('close', () => hangUp(page));
    forwardUp(page, server);
    // Never paused, or the server could feel when the page is busy. The dialler bounds what it may send unasked.
    server.on('message', (frame) => page.send(frame));
    page.resume();
  });
}

/**
 * Relays the list of maps, a map's public files, a trip, and the middle of a journey between cities. Each request to the server
 * is made afresh, from a name or a hash that the server itself listed, so nothing of the browser's but a token reaches it.
 */
export async function relayPlugin(app: FastifyInstance, upstream: Upstream): Promise<void> {
  const dialler = createDialler(upstream);
  const server = serverAt(upstream, dialler);
  const files = publicFilesAt(server, upstream);
  const trips = new Set<WebSocket>();
  /** What stands for the map of each trip that is being opened, if not its name. */
  const addresses = new WeakMap<object, string | undefined>();
  let offered: readonly MapEntry[] = [];
  const list = async () => {
    // Field by field, so that the list promises nothing that needs a request which is not relayed.
    const { tokenRequired, suites, arrivalTime, detours, maps, intercity } = await listOffered(
      server,
      upstream,
    );
    offered = maps;
    const isWhole = upstream.map === undefined && upstream.pin === undefined;
    return { tokenRequired, suites, arrivalTime, detours, maps, ...(isWhole && intercity && { intercity }) };
  };
  const entryOf = (name: string) => offered.find((entry) => entry.name === name);
  const unknown = { message: 'no such map is offered; see /v1/maps' };

  // With the cause, the page can tell a server that is out of reach from one that offers the wrong thing.
  app.setErrorHandler((error, _request, reply) =>
    sendFailure(reply, { ...failureOf(error), cause: error instanceof PnError ? error.code : undefined }),
  );

  app.addHook('preClose', async () => {
    // A polite close could wait half a minute for a peer that has stopped listening.
    for (const socket of [...app.websocketServer.clients, ...trips]) socket.terminate();
  });

  app.get('/v1/maps', list);

  app.post('/v1/intercity', async ({ body, headers }, reply) => {
    const { data } = middleQuestion.safeParse(body);
    const highways = offered.find(({ hash }) => hash === data?.mapHash);
    if (!data || !highways) return reply.code(404).send(unknown);
    const token = upstream.token ?? /^Bearer (\S+)$/.exec(headers.authorization ?? '')?.[1];
    return serverAt({ ...upstream, token }, dialler).askInClear(highways, data);
  });

  app.get<Named>('/v1/maps/:name', async ({ params }, reply) => {
    await list();
    const entry = entryOf(params.name);
    if (!entry) return reply.code(404).send(unknown);
    return reply.type('application/octet-stream').send(await files.map(entry));
  });

  app.get<{ Params: { name: string; file: string } }>(
    '/v1/maps/:name/files/:file',
    async ({ params }, reply) => {
      await list();
      const entry = entryOf(params.name);
      if (!entry?.files?.some(({ name }) => name === params.file)) return reply.code(404).send(unknown);
      return reply.type('application/octet-stream').send(await files.further(entry, params.file));
    },
  );

  app.get<Named>(
    '/v1/maps/:name/trip',
    {
      websocket: true,
      async preHandler(request, reply) {
        if (!entryOf(request.params.name)) await list();
        const entry = entryOf(request.params.name);
        if (entry) addresses.set(request, await server.addressOf(entry, upstream));
        else await reply.code(404).send(unknown);
      },
    },
    (page, request) => {
      if (trips.size >= MAX_TRIPS) {
        const message = `pn-client ui is relaying ${MAX_TRIPS} trips already`;
        return refuse(page, new PnError('busy', message, { retryAfter: 5 }));
      }
      const trip = dialTrip(dialler, server, addresses.get(request) ?? request.params.name, upstream.token);
      trips.add(trip);
      trip.on('close', () => trips.delete(trip));
      join(page, trip);
    },
  );
}
