import { PnError } from '@pn/core';
import { addressOf, type Endpoint } from '../address.js';

/** A proxy, as plain data that can be passed to a thread. */
export interface ProxyServer extends Endpoint {
  readonly kind: 'http' | 'https' | 'socks';
  /** Its URL with no credentials, for messages. */
  readonly name: string;
  readonly username: string;
  readonly password: string;
}

const KINDS: Readonly<Record<string, ProxyServer['kind'] | undefined>> = {
  'http:': 'http',
  'https:': 'https',
  'socks:': 'socks',
  'socks5:': 'socks',
  'socks5h:': 'socks',
};
const PORTS = { http: 80, https: 443, socks: 1080 };

/** RFC 1929 gives the length of each in one byte. */
const MAX_SOCKS_CREDENTIAL_BYTES = 255;

/** Reads a proxy's URL. An error names the `source` and never the value, which may hold a password. */
export function parseProxy(value: string, source: string): ProxyServer {
  const refusal = (fault: string) =>
    new PnError(
      'bad-input',
      `${source} ${fault}; it must be a URL such as socks5://127.0.0.1:9050 or http://proxy:3128`,
    );
  if (value === '') throw refusal('is empty');
  if (!/^[a-z][a-z0-9+.-]*:\/\/\S+$/i.test(value) || !URL.canParse(value)) throw refusal('is malformed');
  const url = new URL(value);
  const kind = KINDS[url.protocol];
  if (!kind) throw refusal('has a scheme other than http, https, socks, socks5 and socks5h');
  const hasMore = url.pathname.length > 1 || url.search || url.hash;
  if (hasMore || url.port === '0' || !URL.canParse(`http://${url.host}`)) throw refusal('is malformed');
  const [username, password] = [url.username, url.password].map((text) => {
    try {
      return decodeURIComponent(text);
    } catch {
      throw refusal('has a % in its credentials that is not written as %25');
    }
  });
  if (
    kind === 'socks' &&
    [username, password].some((text) => Buffer.byteLength(text) > MAX_SOCKS_CREDENTIAL_BYTES)
  ) {
    throw refusal('has credentials that are too long for SOCKS');
  }
  return { kind, ...addressOf(url, PORTS[kind]), name: `${url.protocol}//${url.host}`, username, password };
}
