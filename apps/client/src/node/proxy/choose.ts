import { BlockList, isIP } from 'node:net';
import { addressOf, type Endpoint, isLoopback, isSecure } from '../address.js';
import { type ProxyServer, parseProxy } from './parse.js';

export type Environment = Readonly<Record<string, string | undefined>>;

function isInRange(host: string, network: string, bits?: string): boolean {
  const version = isIP(network);
  const width = version === 4 ? 32 : 128;
  const prefix = Number(bits ?? width);
  if (isIP(host) !== version || prefix > width) return false;
  const family = version === 4 ? 'ipv4' : 'ipv6';
  const range = new BlockList();
  range.addSubnet(network, prefix, family);
  return range.check(host, family);
}

/** An entry of no_proxy is `*`, a domain with all below it, an address or a range, with a port or without. */
function exempts(entry: string, { host, port }: Endpoint): boolean {
  if (entry === '*') return true;
  const [, place = entry, onlyPort] =
    /^\[(.+)\](?::(\d+))?$/.exec(entry) ?? /^([^:]+):(\d+)$/.exec(entry) ?? [];
  if (onlyPort !== undefined && Number(onlyPort) !== port) return false;
  const [, network = place, bits] = /^(.+)\/(\d+)$/.exec(place) ?? [];
  if (isIP(network)) return isInRange(host, network, bits);
  const domain = place.replace(/^\*?\.|\.$/g, '');
  return domain !== '' && !isIP(host) && `.${host.replace(/\.$/, '')}`.endsWith(`.${domain}`);
}

/** The proxy that the usual variables name for a server. A WebSocket's URL counts as the server's own. */
export function proxyFromEnvironment(url: URL, env: Environment): ProxyServer | undefined {
  const address = addressOf(url);
  const exemptions = (env.no_proxy || env.NO_PROXY || '').toLowerCase().split(/[\s,]+/);
  if (isLoopback(address.host) || exemptions.some((entry) => exempts(entry, address))) return undefined;
  const names = [isSecure(url) ? 'https_proxy' : 'http_proxy', 'all_proxy'].flatMap((name) => [
    name,
    name.toUpperCase(),
  ]);
  // As with curl, an empty variable is unset, and a proxy with no scheme speaks HTTP.
  const name = names.find((each) => env[each]);
  const value = name && env[name];
  if (!value) return undefined;
  return parseProxy(value.includes('://') ? value : `http://${value}`, `the variable ${name}`);
}
