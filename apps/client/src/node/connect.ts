import { PnError } from '@pn/core';
import { check, is } from '@pn/core/internal';
import type { Requester } from '../remote/download.js';
import { Server, type ServerOptions } from '../remote/server.js';
import type { MapCache } from '../remote/shelf.js';
import { connectedWith } from '../remote/strays.js';
import { SERVER_OPTIONS } from '../rules.js';
import { createDialler } from './dialler.js';

/**
 * A server, reached from Node. `proxy` is the URL of an HTTP or SOCKS5 proxy for every connection. Without it,
 * http_proxy, https_proxy, all_proxy and no_proxy apply to a server that is not on loopback.
 *
 * @example
 * const { maps } = await connect('http://127.0.0.1:8080').list();
 * @throws PnError `bad-input` for a wrong address, proxy or option. Nothing is sent until a method is called.
 */
export function connect(address: string, options: ServerOptions & { readonly proxy?: string } = {}): Server {
  check('address', address, is.text);
  check('options', options, SERVER_OPTIONS);
  const server = serverAt(address, options);
  connectedWith.set(server, options);
  return server;
}

function serverAt(address: string, options: ServerOptions & { readonly proxy?: string }): Server {
  const { proxy, cache, openSocket, ...rest } = options;
  if (proxy !== undefined && (openSocket || rest.request)) {
    throw new PnError(
      'bad-input',
      'a proxy cannot be combined with openSocket or request, which would go round it',
    );
  }
  const dialler = createDialler({ proxy });
  const send = rest.request ?? dialler.request;
  if (openSocket) return new Server(address, { ...options, request: send });

  // Whoever asks for a map, from the server or the cache, is about to travel. The thread starts meanwhile.
  const request: Requester = (url, init) => {
    if (!url.pathname.endsWith('/v1/maps')) dialler.warmUp();
    return send(url, init);
  };
  const warmingCache: MapCache | undefined = cache && {
    get(hash) {
      dialler.warmUp();
      return cache.get(hash);
    },
    put: (hash, file) => cache.put(hash, file),
  };
  return new Server(address, { ...rest, cache: warmingCache, request, openSocket: dialler.openSocket });
}
