import { fingerprint, PnError, packFile, unpackFile } from '@pn/core';
import {
  buildPublicMap,
  decodeMapDetails,
  encodeMapDetails,
  encodePublicMap,
  weighExits,
  weighTurns,
} from '@pn/graph';
import { listPublicFiles, surroundingsOf } from '@pn/graph/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { way } from '../../../test/random-network.js';
import { deflate, inflate } from '../dist/deflated.js';
import { detailedMapOf, detailedNetwork } from './detailed.js';
import { ONE_WAY, sketch } from './sketch.js';

const FORMAT = { name: 'road details', magic: 'PN-DETAILS\r\n', version: 1 };

function filesOf(network) {
  const { map, details } = buildPublicMap(network);
  const hash = fingerprint(encodePublicMap(map));
  return { map, details, hash, file: encodeMapDetails(details, map, hash) };
}

const spotsOf = (around) =>
  around.streets.flatMap(({ nodes }, street) => nodes.map((_, at) => ({ arc: 2 * street, at })));

test('details equal their decoded copy, whatever the order of the source', () => {
  const law = fc.property(fc.nat(), (seed) => {
    const { network } = detailedNetwork(seed, { oneWay: 0.5 });
    const { map, details, hash, file } = filesOf(network);
    expect(decodeMapDetails(file, map, hash)).toEqual(details);
    const { marks, sideWays } = network.extras;
    const extras = { ...network.extras, marks: marks.toReversed(), sideWays: sideWays.toReversed() };
    expect(filesOf({ ...network, ways: network.ways.toReversed(), extras }).file).toEqual(file);
  });
  fc.assert(law, { numRuns: 30 });
});

test('signs, lanes and side ways change no byte of the public map', () => {
  const law = fc.property(fc.nat(), (seed) => {
    const { network } = detailedNetwork(seed, { restrictions: 1 });
    const bare = { ...network, ways: network.ways.map(({ detail, ...rest }) => rest), extras: undefined };
    expect(filesOf(network).hash).toEqual(filesOf(bare).hash);
  });
  fc.assert(law, { numRuns: 20 });
});

test('the arms at a node of the map are all the roads that the network has there', () => {
  const law = fc.property(fc.nat(), (seed) => {
    const { network } = detailedNetwork(seed, { oneWay: 0.5 });
    const nodes = [...network.nodes, ...network.extras.sideNodes];
    const paths = [...network.ways, ...network.extras.sideWays].map((way) =>
      way.nodes.map((node) => nodes[node].id),
    );
    const around = surroundingsOf(detailedMapOf(network));
    for (const spot of spotsOf(around).filter(({ arc }) => around.useOf(arc) !== 'arm')) {
      const { id } = around.nodeAt(spot);
      const neighbours = paths.flatMap((path) =>
        path.flatMap((each, i) => (each === id ? [path[i - 1] ?? [], path[i + 1] ?? []].flat() : [])),
      );
      const arms = around.armsAt(spot).map(({ arc, at }) => around.nodeAt({ arc, at: at + 1 }).id);
      expect(arms.sort()).toEqual(neighbours.sort());
    }
  });
  fc.assert(law, { numRuns: 25 });
});

test('a one-way street out of the map is a stub, an island is none, and a restriction bans the turn into a stub', () => {
  const places = { a: [0, 0], b: [100, 0], c: [200, 0], d: [100, 100], y: [0, 500], z: [50, 500] };
  const map = detailedMapOf(sketch(places, ['abc', ['bd', ONE_WAY], 'yz'], { no: ['abd'] }));
  const around = surroundingsOf(map);
  expect(
    map.details.sideStreets.map(({ nodes, isStub }) => [nodes.map(({ id }) => id).sort(), isStub]),
  ).toEqual([[['b', 'd'], true]]);
  const arms = around.armsAt(spotsOf(around).find((spot) => around.nodeAt(spot).id === 'b'));
  const towards = (id) => arms.find(({ arc, at }) => around.nodeAt({ arc, at: at + 1 }).id === id);
  expect(['a', 'c'].map((id) => around.mayTurn(around.reverse(towards(id)), towards('d')))).toEqual([
    false,
    true,
  ]);
});

const sample = filesOf(detailedNetwork(3, { oneWay: 0.5 }).network);
const body = inflate(unpackFile(FORMAT, sample.file).payload, 'the sample');
const decodeBody = (bytes) => decodeMapDetails(packFile(FORMAT, deflate(bytes)), sample.map, sample.hash);

test('details that were altered and given a fresh checksum are refused, or are usable', () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(8), fc.nat(255))), {
    minLength: 1,
    maxLength: 2,
  });
  let accepted = 0;
  const law = fc.property(edits, (changes) => {
    const bytes = body.slice();
    for (const [place, value] of changes) bytes[place % bytes.length] = value;
    const map = { ...sample.map };
    try {
      map.details = decodeBody(bytes);
    } catch (error) {
      return error instanceof PnError;
    }
    accepted++;
    const around = surroundingsOf(map);
    const isHere = (spot) => (arm) =>
      around.nodeAt(arm).lat === around.nodeAt(spot).lat &&
      around.wayAfter(arm) &&
      around.bearingAfter(arm) >= 0;
    return (
      weighTurns(map, weighExits(map)).turns.weights.every(Number.isFinite) &&
      spotsOf(around).every((spot) => around.armsAt(spot).every(isHere(spot)))
    );
  });
  fc.assert(law, { numRuns: Number(process.env.PN_FUZZ_RUNS ?? 1000) });
  expect(accepted).toBeGreaterThan(0);
});

test('details that are cut short, or are those of another map, are refused', () => {
  for (let length = 0; length < body.length; length += 5)
    expect(() => decodeBody(body.subarray(0, length))).toThrow(PnError);
  expect(() => decodeMapDetails(sample.file, sample.map, new Uint8Array(32))).toThrow(/another map/);
});

test('two sets of public files have the same list only if they are the same, in any order', () => {
  const files = fc.uniqueArray(
    fc.record({ name: fc.string({ maxLength: 2 }), hash: fc.constantFrom('0', '1') }),
    { selector: ({ name }) => name, maxLength: 3 },
  );
  const law = fc.property(files, files, (one, other) => {
    const listed = (each) => `${listPublicFiles('ab', each)}`;
    const isSame =
      one.length === other.length &&
      one.every((a) => other.some((b) => a.name === b.name && a.hash === b.hash));
    return listed(one) === listed(one.toReversed()) && (listed(one) === listed(other)) === isSame;
  });
  fc.assert(law);
});

test('details with more lanes than any map has are refused', () => {
  const lanes = Array.from({ length: 255 }, () => []);
  const wide = (way, i) => ({ ...way, pronunciation: `${i}`, forward: { ...way.forward, turnLanes: lanes } });
  const nodes = Array.from({ length: 2001 }, (_, i) => ({ id: null, lat: 0, lon: i / 1e4 }));
  const { map, details } = buildPublicMap({ nodes, ways: [way([...nodes.keys()])], restrictions: [] });
  expect(() => encodeMapDetails({ ...details, ways: [details.ways[0].map(wide)] }, map, sample.hash)).toThrow(
    /lanes/,
  );
});

test('a map with a junction of hundreds of streets has details, in which turns are free', () => {
  const rim = Array.from({ length: 420 }, (_, i) => ({
    id: null,
    lat: Math.sin(i) / 100,
    lon: Math.cos(i) / 100,
  }));
  const network = {
    nodes: [{ id: null, lat: 0, lon: 0 }, ...rim],
    ways: rim.map((_, i) => way([0, i + 1])),
    restrictions: [],
  };
  const { map, details, hash, file } = filesOf(network);
  expect(decodeMapDetails(file, map, hash).turnCosts).toBe(false);
  expect(() => encodeMapDetails({ ...details, turnCosts: true }, map, hash)).toThrow(/too many streets/);
});
