import { concatBytes, PnError, printable } from '@pn/core';

/** Milliseconds without a byte before a download is given up. */
const PATIENCE = 20_000;
const MAX_ERROR_BYTES = 4096;

const REASONS: Readonly<Record<string, string>> = {
  ECONNREFUSED: 'nothing is listening there',
  ENOTFOUND: 'no such host is known',
  ECONNRESET: 'it hung up',
};

/** What `pn-client ui` may give as the cause of its 502, when it did reach the server. */
const RELAYED = ['stale-map', 'bad-message', 'unsupported'] as const;

const NO_TLS = 'it does not answer in TLS';

function adviceFor(url: URL, reason: string): string {
  if (reason === NO_TLS) return 'check the port, and whether the server uses TLS at all';
  if (reason.includes('certificate'))
    return 'check the address; NODE_EXTRA_CA_CERTS trusts a private authority';
  if (reason === REASONS.ECONNRESET && url.protocol === 'http:')
    return 'check the address, which must begin with https:// if the server uses TLS';
  return 'check the address and that the server is running';
}

/** An answer whose body is still to be read. */
export interface Reply {
  readonly status: number;
  /** The header of that name. */
  readonly retryAfter: string | null;
  readonly body: AsyncIterable<Uint8Array>;
}

/** Makes one request, and rejects if it is redirected. `signal` hangs up; a download always ends with it. */
export type Requester = (
  url: URL,
  init: { method?: string; headers?: Record<string, string>; body?: string; signal: AbortSignal },
) => Promise<Reply>;

const refusals = new WeakSet<PnError>();

/** Whether a download failed because the server answered with an error status, and so was reached. */
export function answeredWithError(error: unknown): boolean {
  return error instanceof PnError && refusals.has(error);
}

/** Why a connection failed, in a few printable words. */
export function reasonOf(error: unknown): string {
  const root = error instanceof Error && error.cause instanceof Error ? error.cause : error;
  if (!(root instanceof Error)) return 'the connection failed';
  if (/SSL routines.*(wrong version number|packet length too long)/.test(root.message)) return NO_TLS;
  return REASONS['code' in root ? String(root.code) : ''] ?? printable(root.message).slice(0, 200).trim();
}

/** What the server says of a refusal, if it says it in the usual form. */
function refusalOf(url: URL, reply: Reply, body: Uint8Array): PnError {
  let said: { message?: unknown; cause?: unknown } | null;
  try {
    said = JSON.parse(new TextDecoder().decode(body));
  } catch {
    said = null;
  }
  const reason =
    typeof said?.message === 'string' ? printable(said.message).slice(0, 300) : 'check the address';
  const relayed = RELAYED.find((code) => reply.status === 502 && code === said?.cause);
  const retryAfter = Number(reply.retryAfter) || undefined;
  const code = reply.status === 401 ? 'denied' : retryAfter ? 'busy' : (relayed ?? 'connection');
  const advice = retryAfter ? `; try again in ${retryAfter} s` : '';
  const refusal = new PnError(code, `${url.href} answered with status ${reply.status}: ${reason}${advice}`, {
    retryAfter,
  });
  refusals.add(refusal);
  return refusal;
}

/** Not every browser can iterate over a stream. */
async function* chunksOf({ body }: Response): AsyncIterable<Uint8Array> {
  const reader = body?.getReader();
  while (reader) {
    const { done, value } = await reader.read();
    if (done) return;
    yield value;
  }
}

export const requestByFetch: Requester = async (url, init) => {
  const response = await fetch(url, {
    ...init,
    credentials: 'omit',
    cache: 'no-store',
    referrerPolicy: 'no-referrer',
    redirect: 'error',
  });
  return {
    status: response.status,
    retryAfter: response.headers.get('retry-after'),
    body: chunksOf(response),
  };
};

/** Fetches at most `maxBytes`, with no cookie, referrer, cache tag or redirect that could link or move a request. */
export async function download(
  url: URL,
  maxBytes: number,
  init: { method?: string; headers?: Record<string, string>; body?: string } = {},
  request: Requester = requestByFetch,
): Promise<Uint8Array> {
  const abort = new AbortController();
  let timer = setTimeout(() => abort.abort(), PATIENCE);
  try {
    const headers = { ...init.headers, connection: 'close' };
    const reply = await request(url, { ...init, headers, signal: abort.signal });
    const isOk = reply.status >= 200 && reply.status < 300;
    const limit = isOk ? maxBytes : MAX_ERROR_BYTES;
    const chunks: Uint8Array[] = [];
    let length = 0;
    for await (const chunk of reply.body) {
      length += chunk.length;
      chunks.push(chunk);
      if (length > limit) break;
      clearTimeout(timer);
      timer = setTimeout(() => abort.abort(), PATIENCE);
    }
    // A body of no stated length ends with its connection, even if it was this side that hung up.
    abort.signal.throwIfAborted();
    if (!isOk) throw refusalOf(url, reply, concatBytes(chunks));
    if (length > limit)
      throw new PnError('bad-message', `${url.href} sent more than the ${maxBytes} bytes due`);
    return concatBytes(chunks);
  } catch (cause) {
    if (cause instanceof PnError) throw cause;
    const reason = abort.signal.aborted ? `it sent nothing for ${PATIENCE / 1000} s` : reasonOf(cause);
    const advice = adviceFor(url, reason);
    throw new PnError('connection', `cannot reach ${url.origin}: ${reason}; ${advice}`, { cause });
  } finally {
    clearTimeout(timer);
    // A connection left open would close when the process ends, and so time the work done on the route.
    abort.abort();
  }
}
