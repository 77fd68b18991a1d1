import { fingerprint, PnError, printable, toHex } from '@pn/core';
import { check, is } from '@pn/core/internal';
import {
  type Ends,
  type HubSuite,
  openTrip,
  type Socket,
  type Suite,
  socketTransport,
  type TermsOf,
  type Trip,
  type TripOptions,
} from '@pn/protocol';
import { CITY, ENTRY, MAP_CHOICE, ROUTE_OPTIONS, SERVER_OPTIONS } from '../rules.js';
import { baseOf } from './base-url.js';
import type { MapChoice } from './choice.js';
import {
  type City,
  checkEntry,
  checkFile,
  cityOf,
  decodeMapFile,
  type MapFile,
  tripMapOf,
  withIndex,
} from './city.js';
import { answeredWithError, download, type Requester } from './download.js';
import { type Listing, type MapEntry, type Middle, readListing, readMiddle } from './listing.js';
import { entryUnder, fileListOf, fullPinOf, INDEX, isCompanion, isFullPin, listedFile } from './pins.js';
import { isResting, rested } from './rest.js';
import { type MapCache, Shelf } from './shelf.js';
import { connectedWith, fieldOf, heldToOptions } from './strays.js';

const MAX_JSON_BYTES = 1_000_000;

type Located = Pick<City, 'entry' | 'address'>;
type ListedFile = NonNullable<MapEntry['files']>[number];

/** How to reach a server. */
export interface ServerOptions {
  /** For a server that wants one. */
  readonly token?: string;
  readonly cache?: MapCache;
  /** The default is the platform's `fetch`. */
  readonly request?: Requester;
  /** The default is the platform's `WebSocket`. */
  openSocket?(url: string): Socket;
}

/**
 * A pn-server as a client sees it. It holds no state that could link two trips but the token and the cache. In Node use
 * `connect`, which supersedes this constructor there: the platform's own `fetch` and `WebSocket` know no proxy, resume TLS
 * sessions, and answer the server on the thread that works on the route.
 */
export class Server {
  readonly url: URL;
  readonly #options: ServerOptions;
  readonly #shelf: Shelf;

  constructor(address: string, options: ServerOptions = {}) {
    check('address', address, is.text);
    check('options', options, SERVER_OPTIONS);
    if (fieldOf(options, 'proxy') && !options.openSocket)
      throw new PnError('bad-input', 'new Server takes no proxy; in Node, give it to connect');
    connectedWith.set(this, options);
    this.url = baseOf(address);
    this.#options = options;
    this.#shelf = new Shelf(options.cache);
  }

  async list(): Promise<Listing> {
    return readListing(await this.#download(new URL('v1/maps', this.url), MAX_JSON_BYTES), this.url.href);
  }

  /**
   * Downloads a map with its details and places, and refuses it if its entry says anything false of it. With `pin` it refuses any
   * other map too, such as a tiny one made for this user alone. It then goes by the hash in every URL, unless `map` says
   * that the name is the user's own or the server cannot do that. Under a full pin it fetches and checks every further file,
   * and only then caches any. `onMap` gets the bare map before those, to draw and no more.
   */
  async load(listed: MapEntry, choice: MapChoice = {}, onMap?: (bare: City) => void): Promise<City> {
    check('entry', listed, ENTRY);
    check('choice', choice, MAP_CHOICE);
    const entry = entryUnder(listed, choice.pin);
    const address = await this.addressOf(entry, choice);
    const cached = await this.#shelf.map(entry.hash);
    const bare =
      cached ?? decodeMapFile(await this.#download(this.#mapUrl(entry, address), entry.bytes), entry.hash);
    checkEntry(entry, bare);
    if (!cached) await this.#shelf.put(entry.hash, bare.file);

    if (typeof onMap === 'function') onMap(cityOf(entry, bare));

    const isWhole = isFullPin(entry, choice.pin);
    const located = { entry, ...(address && { address }) };
    const fetched = new Map<string, Uint8Array>();
    let decoded = bare;
    let index: Uint8Array | undefined;
    for (const further of entry.files?.filter(({ name }) => isWhole || isCompanion(name)) ?? []) {
      const kept = isWhole ? await this.#shelf.get(further.hash) : undefined;
      const file = kept ?? (await this.#freshFile(located, further));
      if (!kept) fetched.set(further.hash, file);
      if (isCompanion(further.name)) decoded = this.#shelf.add(decoded, further.name, file, further.hash);
      if (further.name === INDEX) index = file;
    }
    const plain: City = {
      ...located,
      ...cityOf(entry, decoded),
      ...(choice.pin !== undefined && { pin: isWhole ? 'full' : 'map' }),
    };
    const city = index ? withIndex(plain, index) : plain;
    if (!isWhole) return city;
    // All or none: a server that breaks off could else choose which stay, and know the client by those.
    for (const [hash, file] of fetched.set(fullPinOf(entry), fileListOf(entry)))
      await this.#shelf.put(hash, file);
    return city;
  }

  /**
   * The map of a pin, if the cache has all that the pin covers. It makes no contact.
   * @internal It may change in any release.
   */
  recall(pin: string): Promise<MapFile | undefined> {
    return this.#shelf.pinned(pin.toLowerCase());
  }

  /**
   * What should stand for a map in a URL, if not its name, which the server chose and could know a client by.
   * @internal It may change in any release.
   */
  async addressOf(entry: MapEntry, { map, pin }: MapChoice): Promise<string | undefined> {
    entryUnder(entry, pin);
    if (pin === undefined || map !== undefined) return undefined;
    try {
      await this.#download(this.#mapUrl(entry, entry.hash), 0, { method: 'HEAD' });
      return entry.hash;
    } catch (error) {
      // A server of the first release knows its maps by name alone.
      if (answeredWithError(error)) return undefined;
      throw error;
    }
  }

  /**
   * The city with its index, if the server lists one. A journey on `hub` fetches that by itself, and keeps no copy: without
   * a full pin, a server could give each person their own. It can then link the trips that use one result.
   */
  async loadIndex(city: City): Promise<City> {
    check('city', city, CITY);
    const listed = listedFile(city.entry, INDEX);
    if (!listed || (city.index && toHex(fingerprint(city.index)) === listed.hash)) return city;
    return withIndex(city, await this.loadFile(city, INDEX));
  }

  /** One of the further public files that a map's entry lists, checked against its hash. It is never cached. */
  async loadFile(city: Located, name: string): Promise<Uint8Array> {
    check('city', city, is.fields({ entry: ENTRY }));
    check('name', name, is.text);
    const listed = listedFile(city.entry, name);
    if (listed) return this.#freshFile(city, listed);
    throw new PnError('unsupported', printable(`the server lists no ${name} for the map ${city.entry.name}`));
  }

  /** Connects and does the part of a trip that comes before its ends. `signal` hangs up. */
  async openTrip<Chosen extends Suite | HubSuite = Suite>(
    city: City,
    given: TripOptions<Chosen> & { readonly signal?: AbortSignal } = {},
  ): Promise<Trip<TermsOf<Chosen>>> {
    check('city', city, CITY);
    check('options', given, ROUTE_OPTIONS);
    const { signal, ...options } = given;
    const { token, openSocket = (url) => new WebSocket(url) } = this.#options;
    const [held] = heldToOptions(this, [city], given);
    const ready = options.suite?.needsIndex && !held.index ? await this.loadIndex(held) : held;
    if (isResting(this)) await rested(this);
    signal?.throwIfAborted();
    const transport = socketTransport(
      openSocket(this.#mapUrl(city.entry, city.address, '/trip').href.replace(/^http/, 'ws')),
    );
    signal?.addEventListener('abort', () => transport.close(), { once: true });
    return openTrip(transport, tripMapOf(ready), { token, ...options });
  }

  /** Asks for a route between two public waypoints. The server sees both. */
  async askInClear(highways: MapEntry, ends: Ends): Promise<Middle> {
    check('highways', highways, ENTRY);
    check('ends', ends, is.fields({ start: is.count, destination: is.count }));
    const { start, destination } = ends;
    const { token } = this.#options;
    const headers = {
      'content-type': 'application/json',
      ...(token ? { authorization: `Bearer ${token}` } : {}),
    };
    const body = JSON.stringify({ mapHash: highways.hash, start, destination });
    const answer = await this.#download(new URL('v1/intercity', this.url), MAX_JSON_BYTES, {
      method: 'POST',
      headers,
      body,
    });
    return readMiddle(answer, this.url.href);
  }

  async #freshFile({ entry, address }: Located, { name, hash, bytes }: ListedFile): Promise<Uint8Array> {
    const url = this.#mapUrl(entry, address, `/files/${encodeURIComponent(name)}`);
    return checkFile(name, await this.#download(url, bytes), hash);
  }

  async #download(url: URL, maxBytes: number, init?: Parameters<typeof download>[2]): Promise<Uint8Array> {
    await rested(this);
    return download(url, maxBytes, init, this.#options.request);
  }

  #mapUrl({ name }: MapEntry, address = name, rest = ''): URL {
    return new URL(`v1/maps/${encodeURIComponent(address)}${rest}`, this.url);
  }
}
