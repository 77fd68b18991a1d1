import type { FastifyRequest } from 'fastify';
import ipaddr from 'ipaddr.js';
import type { Log } from '../log.js';
import type { ServeSettings } from '../settings.js';
import { isLocal, isWithin, networkOf, UNKNOWN } from './address.js';

const FORWARDING_HEADERS = ['x-forwarded-for', 'forwarded', 'x-real-ip'];
const ONE_ADDRESS = 'so all its clients count as one address';

/** Warns the operator, once each, of a set-up that lets too many in or lumps them together. No warning names an address. */
export class Exposure {
  readonly #said = new Set<string>();

  constructor(
    private readonly settings: ServeSettings,
    private readonly log: Log,
  ) {}

  listensOn(address: string): void {
    const { tokens, tlsCert, trustProxy } = this.settings;
    if (ipaddr.process(address).range() === 'loopback' && !trustProxy) return;
    this.#isPublic();
    if (tokens !== undefined && !tlsCert && !trustProxy)
      this.#warn('tokens travel unencrypted; see --tls-cert');
  }

  /** Looks for signs of a proxy in a request for a route. */
  sees({ headers, socket, ip }: FastifyRequest): void {
    const { proxies } = this.settings;
    const peer = socket.remoteAddress;
    if (isWithin(peer, proxies)) {
      if (!headers['x-forwarded-for'] || networkOf(ip) === UNKNOWN)
        this.#warn(`a trusted proxy sent no address in X-Forwarded-For, ${ONE_ADDRESS}`);
    } else if (
      FORWARDING_HEADERS.some((name) => name in headers) &&
      (proxies.length === 0 || isLocal(peer))
    ) {
      this.#warn(`a request came through a proxy that --trust-proxy does not name, ${ONE_ADDRESS}`);
      this.#isPublic();
    }
  }

  /** A proxy that passes on bare TCP shows only when its own address meets a limit. */
  limits({ ip }: FastifyRequest, flag: string): void {
    if (isLocal(ip))
      this.#warn(
        `a private address has reached ${flag}; if it is a proxy's, all its clients count as one address; see --trust-proxy`,
      );
  }

  #isPublic(): void {
    const { tokenQuota, addressQuota } = this.settings;
    if (tokenQuota === undefined && addressQuota === undefined)
      this.#warn(
        'no quota bounds how many routes a client can collect, and enough routes give the speeds away; see --token-quota and --address-quota',
      );
  }

  #warn(message: string): void {
    if (!this.#said.has(message)) this.log.warn(message);
    this.#said.add(message);
  }
}
