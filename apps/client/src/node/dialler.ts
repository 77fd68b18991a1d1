import { MAX_FRAME_BYTES, type Socket } from '@pn/protocol';
import type { Requester } from '../remote/download.js';
import { type Environment, proxyFromEnvironment } from './proxy/choose.js';
import { parseProxy } from './proxy/parse.js';
import { requestOnce } from './request.js';
import { type Dialling, GuardedSocket } from './socket/guarded.js';
import { canStartThread, startThread } from './socket/thread.js';
import { ThreadedSocket } from './socket/threaded.js';

/** Makes every connection to a server. No two share a TLS session, and none goes round a proxy that fails. */
export interface Dialler {
  readonly request: Requester;
  /** A trip's socket, held by a thread that does no secret work. */
  openSocket(url: string): Socket;
  /** Starts that thread early, without keeping the process alive. */
  warmUp(): void;
  /** The same socket on the calling thread, which must then do no secret work. */
  dial(url: string, headers?: Record<string, string>): GuardedSocket;
}

function onThisThread(call: Dialling): Socket {
  process.emitWarning(
    "@pn/client is bundled without its socket's thread, so the server can feel when this program is busy; leave the package out of the bundle",
  );
  return new GuardedSocket(call);
}

/**
 * `proxy` is for every host, and a bad one is refused here. Without it the usual variables of `env` are for hosts that
 * are not loopback, and a bad one is refused by the call that would have used it.
 */
export function createDialler(
  { proxy }: { readonly proxy?: string } = {},
  env: Environment = process.env,
): Dialler {
  const given = proxy === undefined ? undefined : parseProxy(proxy, 'the proxy');
  const proxyFor = (url: URL) => given ?? proxyFromEnvironment(url, env);
  const callTo = (url: string): Dialling => ({
    url,
    proxy: proxyFor(new URL(url)),
    maxFrameBytes: MAX_FRAME_BYTES,
  });
  return {
    request: async (url, init) => requestOnce(url, init, proxyFor(url)),
    openSocket: (url) => (canStartThread() ? new ThreadedSocket(callTo(url)) : onThisThread(callTo(url))),
    warmUp() {
      if (canStartThread()) startThread();
    },
    dial: (url, headers) => new GuardedSocket({ ...callTo(url), headers }),
  };
}
