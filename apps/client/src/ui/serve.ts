import fastifyWebsocket from '@fastify/websocket';
import { checkInteger, fingerprint, PnError, toHex } from '@pn/core';
import { check, is } from '@pn/core/internal';
import { MAX_FRAME_BYTES } from '@pn/protocol';
import fastify from 'fastify';
import { checkZoneOptions } from '../journey/zones.js';
import { defaultCacheFolder } from '../node/cache.js';
import { createDialler } from '../node/dialler.js';
import { UI_OPTIONS } from '../rules.js';
import { failureOf, Refusal, sendFailure } from './failure.js';
import { createGuard } from './guard.js';
import { osrmPlugin } from './osrm/plugin.js';
import { pagePlugin } from './page-plugin.js';
import { relayPlugin } from './relay.js';
import { listOffered, serverAt, type Upstream } from './upstream.js';

const LOOPBACK = '127.0.0.1';
const DEFAULT_PORT = 8090;
const PAGE_SOCKET = { maxPayload: MAX_FRAME_BYTES, perMessageDeflate: false, autoPong: false };

/** The flags of `pn-client ui`. */
export interface UiOptions {
  /** The default is 8090, and 0 takes any free port. */
  readonly port?: number;
  /** Origins such as `http://localhost:3000` whose pages may ask for routes. */
  readonly allowOrigins?: readonly string[];
  /** Offers only the map of this name. */
  readonly map?: string;
  /** Offers only the map with this full pin, or with this SHA-256 and then without its road details. */
  readonly pin?: string;
  /** For a server that wants one. The browser never sees it. */
  readonly token?: string;
  /** The URL of an HTTP or SOCKS5 proxy for every connection to the server. The default is by the usual variables. */
  readonly proxy?: string;
  /** Where public maps are kept: a folder, `true` for the user's cache folder, or `false`, the default, for nowhere, not even memory. */
  readonly cache?: boolean | string;
  /** On a map with zones, lets the server learn the zone of each end. Without it the page asks, and the route service refuses. */
  readonly nameZones?: boolean;
  /** The junctions of the smallest zone that may be named. The default is 16,384. */
  readonly smallestZone?: number;
}

/** A running `pn-client ui`. */
export interface Ui {
  /** The page's address, such as `http://127.0.0.1:8090`. */
  readonly url: string;
  /** Stops listening, and drops any trip under way. */
  close(): Promise<void>;
}

function upstreamOf(address: string, options: UiOptions): Upstream {
  const { map, pin, token, proxy, cache, nameZones = false, smallestZone } = options;
  if (typeof nameZones !== 'boolean') throw new PnError('bad-input', 'nameZones must be true or false');
  checkZoneOptions(options);
  if (pin !== undefined && !/^[0-9a-f]{64}$/i.test(pin)) {
    throw new PnError('bad-input', 'a pin must be 64 hexadecimal digits, as pn-client maps prints them');
  }
  if (token && !/^[!-~]+$/.test(token)) {
    throw new PnError('bad-input', 'a token must be printable ASCII with no spaces, to fit an HTTP header');
  }
  return {
    address,
    map,
    pin,
    token,
    proxy,
    nameZones,
    smallestZone,
    cacheFolder: cache === true ? defaultCacheFolder() : cache || undefined,
  };
}

const flagsForPage = ({ address, map, pin, cacheFolder, nameZones, smallestZone }: Upstream) => [
  // A browser keeps maps by this machine's port, which another server or pin may use next.
  `source=${toHex(fingerprint(Buffer.from(JSON.stringify([address, map, pin?.toLowerCase()]))))}` as const,
  ...(pin ? (['pin'] as const) : []),
  ...(cacheFolder ? [] : (['no-cache'] as const)),
  ...(nameZones ? (['name-zones'] as const) : []),
  ...(smallestZone ? ([`smallest-zone=${smallestZone}`] as const) : []),
];

function listenFault(port: number, cause: unknown): PnError {
  const taken = cause instanceof Error && 'code' in cause && cause.code === 'EADDRINUSE';
  const reason = taken ? 'is in use' : 'cannot be opened';
  return new PnError('system', `port ${port} ${reason}; choose another with --port`, { cause });
}

/**
 * Serves the page and OSRM's route service on loopback, for the pn-server at the address `server`. It asks for the list
 * of maps first, so that a wrong address, name or pin fails here. It logs nothing.
 *
 * @example
 * const ui = await serveUi('http://127.0.0.1:8080', { port: 0 });
 * console.log(`Open ${ui.url}`);
 * @throws PnError `bad-input` for a wrong argument or map name, `stale-map` if no map has the pin, `connection` or
 * `bad-message` if the list cannot be had, and `system` if the port is taken.
 */
export async function serveUi(server: string, options: UiOptions = {}): Promise<Ui> {
  check('server', server, is.text);
  check('options', options, UI_OPTIONS);
  const port = checkInteger('the port', options.port ?? DEFAULT_PORT, 0, 65_535);
  const admit = createGuard(options.allowOrigins ?? []);
  const upstream = upstreamOf(server, options);
  await listOffered(serverAt(upstream, createDialler(upstream)), upstream);

  const app = fastify({
    forceCloseConnections: true,
    exposeHeadRoutes: false,
    routerOptions: { maxParamLength: 1024 },
    frameworkErrors(_error, request, reply) {
      // No hook runs here, and nothing else would close a connection that asked for a WebSocket.
      reply.header('connection', 'close').raw.once('finish', () => request.socket.destroySoon());
      if (admit(request, reply))
        sendFailure(reply, failureOf(new Refusal('InvalidUrl', 'the URL is malformed')));
    },
  });
  // Ahead of the guard, so that it closes the connection of a WebSocket that the guard refuses.
  await app.register(fastifyWebsocket, { options: PAGE_SOCKET });
  app.addHook('onRequest', (request, reply, next) => {
    if (admit(request, reply)) next();
  });
  app.setErrorHandler((error, _request, reply) => sendFailure(reply, failureOf(error)));
  app.setNotFoundHandler((_request, reply) =>
    sendFailure(reply, { status: 404, code: 'InvalidUrl', message: 'nothing is served at this address' }),
  );
  await app.register(pagePlugin, { uiFlags: flagsForPage(upstream) });
  await app.register(relayPlugin, upstream);
  await app.register(osrmPlugin, upstream);
  try {
    return { url: await app.listen({ host: LOOPBACK, port }), close: () => app.close() };
  } catch (cause) {
    await app.close();
    throw listenFault(port, cause);
  }
}
