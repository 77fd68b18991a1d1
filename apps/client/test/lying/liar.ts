// A server in this process that may lie in its listing, its files and its frames, and notes all that it sees.
import { Server } from '@pn/client';
import { fingerprint, PnError, toHex } from '@pn/core';
import { encodeMapDetails, weighExits } from '@pn/graph';
import { boundsOf, listPublicFiles } from '@pn/graph/internal';
import { encodePlaces } from '@pn/places';
import { hub, lean, refusalFrame, serveTrip, transportPair } from '@pn/protocol';
import { computeHubTables, loadHubTables, planHub } from '@pn/protocol/hub-tables';
import { decodeIndex, encodeIndex } from '../../../../packages/protocol/dist/hub/index-file.js';
import { frame } from '../../../../packages/protocol/dist/wire/frames.js';
import { virtualClock } from '../../../../packages/protocol/test/harness.js';
import { readBuiltMap } from '../../../server/dist/index.js';

const [ZONES] = frame('zones');

export const CAFES = ['Alder', 'Birch', 'Cedar', 'Damson', 'Elder', 'Fig'].map((tree) => `${tree} Cafe`);

/** Places files with a cafe on each of some streets: the true one, one with each moved, and one that lacks half. */
function placesOf({ map, hash }) {
  const fileOf = (names, shift) => {
    const features = names.map((name, i) => {
      const { lat, lon } = map.streets[(3 * i + shift) % map.streets.length].nodes[0];
      const address = { number: '', street: '', town: '' };
      return { ...address, names: [name], category: 'cafe', isMinor: false, position: { lat, lon } };
    });
    return encodePlaces({ features, houses: [], aliases: [] }, map, hash);
  };
  return {
    true: fileOf(CAFES, 0),
    moved: fileOf(CAFES, 1),
    half: fileOf(CAFES.slice(0, 3), 0),
    noise: new Uint8Array(50),
  };
}

/** The same stock, with the tables of `hub` cut into zones. */
export async function inZones(stock, zoneJunctions) {
  const tables = computeHubTables(stock, planHub(stock.map, { zoneJunctions }), weighExits(stock.map));
  return { ...stock, hubTables: await loadHubTables(tables, stock.tripMap) };
}

export async function stockOf(folder) {
  const built = await readBuiltMap(folder);
  const tripMap = { graph: built.map.graph, hash: built.hash };
  const hubTables = await loadHubTables(built.held[0].tables, tripMap);
  const truth = decodeIndex(hubTables.index, tripMap);
  const falseIndex = encodeIndex(
    { ...truth, source: { ...truth.source, gates: truth.source.gates.map(() => 0) } },
    built.hash,
  );
  const { details } = built.map;
  const [trueDetails, falseDetails] = [details, { ...details, turnCosts: !details.turnCosts }].map((each) =>
    encodeMapDetails(each, built.map, built.hash),
  );
  return {
    ...built,
    tripMap,
    hubTables,
    falseIndex,
    trueDetails,
    falseDetails,
    placesFiles: placesOf(built),
  };
}

const BOXES = {
  true: (box) => box,
  north: ([west, south, east, north]) => [west, (south + north) / 2, east, north],
  south: ([west, south, east, north]) => [west, south, east, (south + north) / 2],
  world: () => [-180, -90, 180, 90],
};

const indexOf = ({ stock, index }) =>
  ({ false: stock.falseIndex, noise: new Uint8Array(50) })[index] ?? stock.hubTables.index;

const detailsOf = ({ stock, details }) =>
  ({ false: stock.falseDetails, noise: new Uint8Array(50) })[details] ?? stock.trueDetails;

/** An offer's further public files, by name. */
const filesOf = (offer) => ({
  index: indexOf(offer),
  ...(offer.details !== 'none' && { details: detailsOf(offer) }),
  ...(offer.places && { places: offer.stock.placesFiles[offer.places] }),
  ...offer.more,
});

const hashOf = (file) => toHex(fingerprint(file));
const listed = (files) =>
  Object.entries(files).map(([name, file]) => ({ name, hash: hashOf(file), bytes: file.length }));
const fileListOf = (offer) => listPublicFiles(toHex(offer.stock.hash), listed(filesOf(offer)));

/** The full pin of an offer. */
export const pinOf = (offer) => hashOf(fileListOf(offer));

function entryOf(offer) {
  const {
    name,
    stock,
    box = 'true',
    junctions = stock.map.graph.junctions,
    suites = ['hub', 'lean'],
  } = offer;
  const tables = { version: 1, updatedAt: '2026-01-01T00:00:00.000Z', note: '' };
  const { states } = stock.map.graph;
  const entry = {
    name,
    hash: toHex(stock.hash),
    bytes: stock.file.length,
    bounds: BOXES[box](boundsOf(stock.map)),
    junctions,
    states,
    rounds: 9,
    tables,
  };
  if (!suites) return entry;
  const files = listed(filesOf(offer));
  return {
    ...entry,
    files,
    suites: suites.map((suite) => ({ name: suite, rounds: 3, arrivalTime: true, tables })),
  };
}

const MISHAPS = {
  ones: (frame) => frame.slice().fill(255, 1),
  short: (frame) => frame.subarray(0, -1),
  refusal: () => refusalFrame(new PnError('busy', 'it is full')),
  'hang up': () => undefined,
};

/**
 * `lie.offers` are its maps, of which `swapped` files are not those listed. `lie.mishap` befalls its nth frame, counted over all trips, and `lie.missing` its nth answer
 * to a request. It returns a client's `Server`, and what it sees of that client by the client's clock.
 */
export function liar(lie, { clock = virtualClock(() => 1), ...options } = {}) {
  const seen = [];
  const note = (...what) => seen.push({ what: what.join(' '), time: Math.round(1000 * clock.time) });
  const find = (address) =>
    lie.offers.find(
      ({ name, stock }) => name === address || (lie.byHash !== false && toHex(stock.hash) === address),
    );
  const counts = { requests: 0, frames: 0 };

  function answer(url) {
    const [, , kind, address, , file] = url.pathname.split('/').map(decodeURIComponent);
    const json = (value) => new TextEncoder().encode(JSON.stringify(value));
    if (kind === 'intercity')
      return json({ exits: [], liveSeconds: null, tables: { version: 1, updatedAt: 1 } });
    const listing = {
      tokenRequired: false,
      suites: ['hub', 'lean'],
      arrivalTime: true,
      detours: lie.detours ?? null,
    };
    if (!address) return json({ ...listing, maps: lie.offers.map(entryOf), intercity: lie.intercity });
    const offer = find(address);
    return offer && (file ? { ...filesOf(offer), ...offer.swapped }[file] : offer.stock.file);
  }

  async function request(url, { method = 'GET', body = '' }) {
    note(method, url.pathname, ...(body ? [body] : []));
    const bytes = counts.requests++ === lie.missing ? undefined : answer(url);
    return {
      status: bytes ? 200 : 404,
      retryAfter: null,
      body: [method === 'HEAD' || !bytes ? new Uint8Array() : bytes],
    };
  }

  function openSocket(url) {
    const { pathname } = new URL(url);
    const offer = find(decodeURIComponent(pathname.split('/')[3]));
    const [near, far] = transportPair();
    const events = new EventTarget();
    const send = (frame) => {
      const sent = counts.frames++ === lie.mishap?.frame ? MISHAPS[lie.mishap.kind](frame) : frame;
      if (sent) events.dispatchEvent(new MessageEvent('message', { data: sent.slice().buffer }));
      else events.dispatchEvent(new Event('close'));
    };
    const { tripMap, tables, hubTables } = offer.stock;
    const source = {
      tables: () => tables,
      hubTables: () => ({ ...hubTables, index: indexOf(offer) }),
      arrivalTime: true,
      detours: lie.detours,
    };
    serveTrip(
      { ...far, send },
      { map: tripMap, suites: [hub, lean], clock: virtualClock(), ...source },
    ).catch(() => {});
    note('WS', pathname);
    let isOpen = true;
    return {
      readyState: 1,
      addEventListener: (type, listener) => events.addEventListener(type, listener),
      send(frame) {
        note('frame', frame[0], frame.length);
        if (frame[0] === ZONES) note('zones', frame[1] + 1, frame[2] + 1);
        near.send(frame);
      },
      close() {
        if (isOpen) note('close');
        isOpen = false;
        near.close();
      },
    };
  }

  const requests = () => seen.map(({ what }) => what).filter((what) => /^[A-Z]/.test(what));
  return {
    server: new Server('http://liar.invalid', { request, openSocket, ...options }),
    clock,
    seen,
    requests,
  };
}

/** A cache that has all the files of some honest offers, and takes no more. */
export function cacheHolding(...stocks) {
  const files = stocks.flatMap((stock) => [
    stock.file,
    fileListOf({ stock }),
    fileListOf({ stock, places: 'true' }),
    ...Object.values(filesOf({ stock, places: 'true' })),
  ]);
  return { get: async (hash) => files.find((file) => hashOf(file) === hash), put: async () => {} };
}
