// A call of each export with arguments of the right types. It need not succeed, for its files do not exist and it reaches no server.

import { join } from 'node:path';
import * as client from '../../apps/client/dist/index.js';
import { fingerprint, seededRandom } from '../../packages/core/dist/index.js';
import * as graphs from '../../packages/graph/dist/index.js';
import * as guidance from '../../packages/guidance/dist/index.js';
import * as hierarchies from '../../packages/hierarchy/dist/index.js';
import { planHub } from '../../packages/protocol/dist/hub-tables.js';
import { hub, transportPair } from '../../packages/protocol/dist/index.js';
import { prepareNetwork } from '../../packages/protocol/dist/tables.js';
import { scratchFolder } from '../commands.js';
import { or, written } from './spoil.js';

const path = join(scratchFolder(), 'missing');
const call = () => {};
const bytes = new Uint8Array(4);
const format = written({ name: 'note', magic: 'NOTE', version: 1 });

const here = written({ lat: 48, lon: 11 });
const there = written({ lat: 48.001, lon: 11 });
const network = written({
  nodes: [
    { id: 'a', ...here },
    { id: 'b', ...there },
  ],
  ways: [
    {
      nodes: [0, 1],
      forwardSpeed: 30,
      backwardSpeed: 30,
      name: 'Main Street',
      tunnel: false,
      roadClass: 'primary',
    },
  ],
  restrictions: [{ kind: 'no', path: [0, 0, 0] }],
  extras: { timeZone: 'UTC', drivingSide: 'left' },
});
const speeds = written([{ from: 'a', to: 'b', speed: 12 }]);
const { map, details } = graphs.buildPublicMap(network);
const { graph, streets } = map;
const costs = graphs.weighExits(map);
const hash = fingerprint(graphs.encodePublicMap(map));
const prepared = await prepareNetwork(network);
const known = written({ graph, hash, index: prepared.publicFiles.index });
const hubTables = prepared.hubTables();
const hubPlan = planHub(map);
const [transport] = transportPair();
transport.close();

const digraph = written({ vertices: 2, tails: Int32Array.of(0), heads: Int32Array.of(1) });
const coordinates = written({ x: [0, 1], y: [0, 0] });
const hierarchy = hierarchies.contract(digraph, Int32Array.of(0, 1));
const metric = hierarchies.customize(hierarchy, [1]);
const matrix = written({ rows: 1, columns: 1, bits: Uint32Array.of(1) });
const factors = written({ rank: 1, rowFactors: Int16Array.of(1), columnFactors: Int16Array.of(1) });

const plan = guidance.planRoute(map, here, there);
const route = guidance.assembleRoute(
  map,
  plan,
  graphs.routesTo(graph, costs.weights, plan.destination)(plan.start),
);
const steps = guidance.routeSteps(map, route);
const fileOptions = written({ speedUnit: 'mph', mixedIds: true, at: 0, timeZone: 'UTC', onWarning: call });

function refuse() {
  throw new Error('there is no server');
}
const server = new client.Server('127.0.0.1', { request: refuse, openSocket: refuse });
const entry = { name: 'town', hash: '00' };
const listing = { maps: [entry] };
const city = { entry, hash, map };
const place = or({ ...here }, 'string');
const travel = written({ signal: new AbortController().signal, onProgress: call });
const work = written({ threads: 1, onProgress: call, onReport: call });

/** By package and name. A class is constructed. */
export const CALLS: Record<string, Record<string, unknown[]>> = {
  core: {
    ByteReader: [bytes],
    bytesOf: [bytes],
    concatBytes: [written([bytes])],
    equalBytes: [bytes, bytes],
    xorBytes: [bytes, bytes],
    describeAge: [1],
    labelledHash: ['label', bytes],
    packFile: [format, bytes],
    unpackFile: [format, bytes],
    printable: ['text'],
    kernelLoader: ['text'],
    toBits: [1, 1],
    toExactBits: [1, 1],
  },
  compress: {
    compress: [written([matrix]), or(written({ threads: 1, maxRank: 4, seed: 1, onProgress: call }), 'null')],
    countSignErrors: [matrix, factors],
  },
  graph: {
    buildPublicMap: [network, written({ everyNode: true })],
    distanceBetween: [here, there],
    bearingBetween: [here, there],
    tailOf: [streets, 0],
    headOf: [streets, 0],
    publicSeconds: [streets, 0],
    speedOn: [streets[0].roads[0], 0],
    weighExits: [map, speeds],
    weighTurns: [
      map,
      costs,
      written({ penalties: [{ from: 'a', via: 'b', to: 'a', seconds: 1 }], closed: new Set() }),
    ],
    nextHops: [written({ ...graph }), costs.weights, 0, 1],
    costsTo: [graph, costs.weights, 0],
    routesTo: [graph, costs.weights, 0],
    createRouter: [graph, costs.weights],
    createTurnRouter: [map, graphs.weighTurns(map, costs)],
    encodeMapDetails: [details, map, hash],
    decodeMapDetails: [bytes, map, hash],
  },
  hierarchy: {
    orderVertices: [digraph, coordinates],
    orderEdges: [digraph, coordinates, [1]],
    contract: [digraph, Int32Array.of(0, 1)],
    customize: [hierarchy, [1]],
    shortestPath: [metric, 0, 1],
    allDistances: [metric, 'up', 0],
    unpack: [metric, 'up', 0],
    visitLabels: [metric, 'up', call],
  },
  roads: {
    readRoads: [path, written({ roads: 'all', serviceRoads: true, places: true })],
    readSpeeds: [path, fileOptions],
    readTurnPenalties: [path, written({ mixedIds: true, onWarning: call })],
    formatSpeeds: [speeds],
    openTimetable: [written(['text']), written({ timeZone: 'UTC', position: here })],
  },
  feeds: { readFeed: [path, fileOptions], createMatcher: [map, graphs.segmentsOf(map)] },
  places: {
    parsePosition: ['text'],
    findPlace: [map, 'Main Street'],
    gatherPlaces: [map, written({ places: [], aliases: [{ nodes: [here], names: ['Old Road'] }] })],
    encodePlaces: [{ features: [], houses: [], aliases: [] }, map, hash],
    decodePlaces: [bytes, map, hash],
  },
  guidance: {
    parsePosition: ['text'],
    matchLanguage: ['en'],
    readGpxTrack: [or(new Uint8Array(1), 'string')],
    createNarrator: [written({ language: 'en', units: 'metric' })],
    snapPosition: [map, here, written({ heading: 0, maxDistance: 9, stubs: 'any' })],
    planRoute: [map, here, there, written({ range: 90, approach: 'curb', paysTurns: true })],
    planRoutes: [map, written([{ position: here, heading: 0 }, { position: there }]), {}],
    assembleRoute: [map, plan, [0]],
    routeSteps: [map, route],
    joinSteps: [[steps]],
    describePosition: [map, here],
    toGpx: [route, written({ name: 'text', instructions: ['text'] })],
    toGeoJson: [route, { steps }],
    toOsrmRoute: [[{ route, steps }], written({ steps: true, overview: 'full', geometries: 'geojson' })],
  },
  protocol: {
    openTrip: [
      transport,
      known,
      written({ token: 'text', detours: false, patience: 1, random: seededRandom(1) }),
    ],
    serveTrip: [
      transport,
      written({ map: known, suites: [], tables: call, onRound: call, arrivalTime: true }),
    ],
    requestRoute: [
      transport,
      written({ ...prepared.publicFiles }),
      written({ from: 'a', to: 'b' }),
      { suite: hub },
    ],
    prepareNetwork: [network, written({ speeds })],
    planHub: [map, written({ zoneJunctions: 0 })],
    computeHubTables: [written({ map: { graph, exitArcs: map.exitArcs }, hash }), hubPlan, costs],
    loadHubTables: [hubTables, known, written({ version: 1, updatedAt: 1, random: seededRandom(1) })],
    hubRoutes: [hubTables, known],
    computeLeanTables: [graph, costs, written({ threads: 1, version: 1, spare: { rounds: 0, columns: 0 } })],
    baseTerms: [written({ rank: 1, productBits: 1, longestPath: 1, spare: { rounds: 0, columns: 0 } })],
    detourRounds: [written({ period: 1000, resetRounds: 4, duration: 8000, newDestination: true })],
    cheatingBoundLog2: [written({ rounds: 1, productBits: 1 })],
    inFixedTime: [1, call, { now: call, sleepUntil: call }],
  },
  client: {
    Server: ['127.0.0.1', written({ token: 'text', request: refuse })],
    connect: ['127.0.0.1', written({ token: 'text', proxy: 'http://127.0.0.1:1' })],
    folderCache: [path],
    findMap: [listing],
    openCity: [entry, bytes],
    citiesAt: [listing, here],
    findRoute: [server, city, place, place, travel],
    findRoutes: [server, city, [place, place], travel],
    followRoute: [server, city, place, place, written({ position: call, onGuidance: call })],
    findRouteBetween: [server, listing, { city, place }, { city, place }, travel],
    findJourney: [server, written({ via: [], map: 'town', consent: call }), travel],
  },
  server: {
    buildMap: [path, written({ out: path, speeds: [path], note: 'text', suites: ['hub'], places: true })],
    updateTraffic: [path, written([path]), work],
    watchTraffic: [path, written([path]), written({ every: 60, allowEmpty: true, onUpdate: call })],
    verifyMap: [path, work],
    readBuiltMap: [path],
    serveMaps: [written([path]), written({ host: '127.0.0.1', page: false, suites: ['hub'], tokens: path })],
    startWorker: ['text', written({ threads: 1, logLevel: 'silent' })],
  },
};
