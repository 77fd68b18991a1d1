import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import fastifyStatic from '@fastify/static';
import { check, is } from '@pn/core/internal';
import type { FastifyInstance } from 'fastify';

/** The page can reach nothing but the origin that served it. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "worker-src 'self'",
  "connect-src 'self'",
  "img-src 'self' data:",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** On every file, because a worker obeys the policy that came with its own script and not the page's. */
const HEADERS = {
  'content-security-policy': CONTENT_SECURITY_POLICY,
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store',
};

const ROOT = new URL('../web/', import.meta.url);

/** Who serves the page. */
interface PageOptions {
  /** Only `pn-client ui` sets this: those of its flags that the page must know, such as `name-zones`. */
  readonly uiFlags?: readonly (
    | 'name-zones'
    | 'no-cache'
    | 'pin'
    | `smallest-zone=${number}`
    | `source=${string}`
  )[];
}

/**
 * A fastify plugin that serves the web page at `/`. It adds one route for each of the page's files, so no path reaches
 * any other, and it sends nothing that a browser would send back on a later visit.
 */
export async function pagePlugin(app: FastifyInstance, { uiFlags }: PageOptions = {}): Promise<void> {
  check('app', app, is.methods('addHook', 'register'));
  app.addHook('onSend', async (_request, reply) => {
    reply.headers(HEADERS);
  });
  const mark = uiFlags ? `<meta name="pn-client-ui" content="${uiFlags.join(' ')}" />` : '';
  for (const path of ['/', '/index.html'])
    app.get(path, async (_request, reply) => {
      const page = await readFile(new URL('index.html', ROOT), 'utf8');
      return reply.type('text/html; charset=utf-8').send(page.replace('</head>', `${mark}</head>`));
    });
  await app.register(fastifyStatic, {
    root: fileURLToPath(ROOT),
    globIgnore: ['index.html'],
    wildcard: false,
    decorateReply: false,
    acceptRanges: false,
    cacheControl: false,
    etag: false,
    lastModified: false,
  });
}
