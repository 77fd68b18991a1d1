import { ByteReader, ByteWriter, equalBytes, type FileFormat, PnError, packFile, unpackFile } from '@pn/core';
import { check, is } from '@pn/core/internal';
import { deflate, inflate, MAX_INFLATED_BYTES } from '../deflated.js';
import { excessOfStreets } from '../limits.js';
import type { PublicMap, Street } from '../public-map.js';
import { DETAILS, MAP, MAP_HASH } from '../rules.js';
import { readStreets, writeStreets } from '../street-codec.js';
import type { MapDetails, Mark, Meeting, Spot } from './details.js';
import { compareMarks } from './gather.js';
import { MARK_KINDS } from './source.js';
import { isTangled } from './tangled.js';
import { MAX_TURNABOUT_ARCS, MOST_TURNABOUTS } from './turnabouts.js';
import { readChoice, readList, readText, readWays, writeWays } from './way-codec.js';

const FORMAT: FileFormat = { name: 'road details', magic: 'PN-DETAILS\r\n', version: 1 };
const SUBJECT = 'the road details file';
const SIDES = ['right', 'left'] as const;

/** Porto has some thousands of marks, and under a hundred of the others. */
const MAX_MARKS = 1_000_000;
const MAX_BANS = 200_000;
const MAX_WEIGHT = 3600;

const writeSpot = (writer: ByteWriter, { arc, at }: Spot) => writer.varint(arc).varint(at);

function readSpot(reader: ByteReader, streets: readonly Street[]): Spot {
  const arc = reader.varint(2 * streets.length - 1);
  return { arc, at: reader.varint(streets[arc >> 1].roads.length) };
}

/** A road details file. `mapHash` is the SHA-256 of the file of `map`. One that no client would read is a `PnError`. */
export function encodeMapDetails(
  details: MapDetails,
  map: PublicMap,
  mapHash: Uint8Array,
): Uint8Array<ArrayBuffer> {
  check('details', details, DETAILS);
  check('map', map, MAP);
  check('mapHash', mapHash, MAP_HASH);
  const { sideStreets, meetings, marks, stubBans, turnabouts, timedExits } = details;
  const writer = new ByteWriter().bytes(mapHash);
  writer.u8(Number(details.turnCosts)).u8(SIDES.indexOf(details.drivingSide)).text(details.timeZone);
  writer.u8(Number(sideStreets.length > 0));
  if (sideStreets.length > 0)
    writeStreets(writer, { junctions: meetings.map(({ node }) => node), streets: sideStreets });
  for (const { isStub } of sideStreets) writer.u8(Number(isStub));
  for (const { spot } of meetings) writer.u8(Number(spot !== null));
  for (const { spot } of meetings) if (spot) writeSpot(writer, spot);
  writeWays(writer, details.ways);
  writer.varint(marks.length);
  for (const mark of marks) writeSpot(writer, mark).u8(MARK_KINDS.indexOf(mark.kind)).text(mark.text);
  writer.varint(stubBans.length);
  for (const spot of stubBans.flat()) writeSpot(writer, spot);
  writer.varint(turnabouts.length);
  for (const { arcs, weight } of turnabouts) {
    writer.varint(weight).varint(arcs.length);
    for (const arc of arcs) writer.varint(arc);
  }
  writer.varint(timedExits.length);
  for (const { exit, when } of timedExits) writer.varint(exit).text(when);
  const body = writer.finish();
  if (body.length > MAX_INFLATED_BYTES)
    throw new PnError('bad-input', 'the map is too large for a road details file; use a smaller area');
  readBody(new ByteReader(body, "the map's road details"), map, mapHash);
  return packFile(FORMAT, deflate(body));
}

/** Where each meeting lies on the map. No two may be one node, and a side street may not jump to get there. */
function readMeetings(
  reader: ByteReader,
  nodes: readonly Meeting['node'][],
  { streets }: PublicMap,
): Meeting[] {
  const taken = new Set<string>();
  const isOnMap = nodes.map(() => reader.varint(1) === 1);
  return nodes.map((node, meeting) => {
    if (!isOnMap[meeting]) return { node, spot: null };
    const spot = readSpot(reader, streets);
    const street = streets[spot.arc >> 1];
    const { lat, lon } = street.nodes[spot.at];
    const key =
      spot.at === 0
        ? `${street.from}`
        : spot.at === street.roads.length
          ? `${street.to}`
          : `${spot.arc} ${spot.at}`;
    if (spot.arc & 1 || lat !== node.lat || lon !== node.lon || taken.has(key))
      reader.fail('a side street meets the map in the wrong place');
    taken.add(key);
    return { node, spot };
  });
}

function readBody(reader: ByteReader, map: PublicMap, mapHash: Uint8Array): MapDetails {
  if (!equalBytes(reader.bytes(mapHash.length), mapHash))
    throw new PnError('bad-input', 'the road details were made for another map');
  const turnCosts = reader.varint(1) === 1;
  const drivingSide = readChoice(reader, SIDES);
  const timeZone = readText(reader);
  const nextColumn = () => new ByteReader(reader.bytes(reader.varint()), SUBJECT);
  const side = reader.varint(1) ? readStreets(nextColumn) : { junctions: [], streets: [] };
  const excess = excessOfStreets(side.streets, side.junctions.length);
  if (excess) reader.fail(excess);
  const sideStreets = side.streets.map(({ from, to, nodes, roads }) => ({
    from,
    to,
    nodes,
    roads,
    isStub: reader.varint(1) === 1,
  }));
  const meetings = readMeetings(reader, side.junctions, map);
  if (turnCosts && isTangled(map, { sideStreets, meetings }))
    reader.fail('too many streets meet at its junctions');

  const streets = map.streets.concat(sideStreets);
  const ways = readWays(reader, streets);
  const spot = () => readSpot(reader, streets);
  const marks = readList(
    reader,
    (): Mark => ({ ...spot(), kind: readChoice(reader, MARK_KINDS), text: readText(reader) }),
    MAX_MARKS,
  );
  if (marks.some((mark, i) => i > 0 && compareMarks(marks[i - 1], mark) >= 0))
    reader.fail('its marks are out of order');
  const stubBans = readList(reader, () => [spot(), spot()] as const, MAX_BANS);
  const readArcs = () => readList(reader, () => reader.varint(map.stateAfter.length - 1), MAX_TURNABOUT_ARCS);
  const turnabouts = readList(
    reader,
    () => ({ weight: reader.varint(MAX_WEIGHT), arcs: readArcs() }),
    (MOST_TURNABOUTS + 1) * map.stateAfter.length,
  );
  const timedExits = readList(
    reader,
    () => ({ exit: reader.varint(map.exitArcs.length - 1), when: readText(reader) }),
    MAX_BANS,
  );
  reader.end();
  return {
    turnCosts,
    drivingSide,
    timeZone,
    sideStreets,
    ways,
    meetings,
    marks,
    stubBans,
    turnabouts,
    timedExits,
  };
}

/**
 * Reads the details of a map from a source that need not be trusted. Sizes are bounded and every index is in range;
 * otherwise it throws a `PnError`.
 */
export function decodeMapDetails(file: Uint8Array, map: PublicMap, mapHash: Uint8Array): MapDetails {
  check('file', file, is.bytes);
  check('map', map, MAP);
  check('mapHash', mapHash, MAP_HASH);
  return readBody(new ByteReader(inflate(unpackFile(FORMAT, file).payload, SUBJECT), SUBJECT), map, mapHash);
}
