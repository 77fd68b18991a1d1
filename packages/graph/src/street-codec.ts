import { type ByteReader, ByteWriter } from '@pn/core';
import { toUnits, UNITS_PER_DEGREE } from './geometry.js';
import { isPublicSpeed } from './links.js';
import { ROAD_CLASSES, type RoadNode } from './network.js';
import type { PublicMap, Road, Street } from './public-map.js';

/** Nodes on all streets together. Porto, with every street, has under a tenth of this. */
export const MAX_NODES = 5_000_000;

/** Ids that are stored as numbers. Differences between them stay exact, and they read back as they were written. */
const NUMERIC_ID = /^(0|-?[1-9]\d{0,14})$/;
const NO_ID = 0;
const TEXT_ID = 1;
const FIRST_NUMERIC_ID = 2;

const FLAGS = ['ramp', 'roundabout', 'tunnel', 'destinationOnly'] as const;

const hasFlag = (bits: number, flag: (typeof FLAGS)[number]): boolean =>
  (bits & (1 << FLAGS.indexOf(flag))) !== 0;

/** Folds signed numbers into unsigned ones, small to small. */
const fold = (value: number): number => (value < 0 ? -2 * value - 1 : 2 * value);
const unfold = (value: number): number => (value % 2 ? -(value + 1) / 2 : value / 2);

/** Values of one kind are kept together, because they deflate better so. */
type Columns<Column> = Record<'roads' | 'streets' | 'ids' | 'lats' | 'lons', Column>;

function columnsOf<Column>(make: () => Column): Columns<Column> {
  return { roads: make(), streets: make(), ids: make(), lats: make(), lons: make() };
}

function writeRoad(writer: ByteWriter, road: Road): void {
  writer.text(road.name).text(road.ref).text(road.signpost).u8(ROAD_CLASSES.indexOf(road.roadClass));
  writer.u8(FLAGS.reduce((bits, flag, bit) => bits | (Number(road[flag]) << bit), 0));
  writer.f64(road.forwardSpeed).f64(road.backwardSpeed);
}

function readRoad(reader: ByteReader): Road {
  const name = reader.text();
  const ref = reader.text();
  const signpost = reader.text();
  const roadClass = ROAD_CLASSES[reader.varint(ROAD_CLASSES.length - 1)];
  const bits = reader.varint(2 ** FLAGS.length - 1);
  const forwardSpeed = reader.f64();
  const backwardSpeed = reader.f64();
  if (!isPublicSpeed(forwardSpeed) || !isPublicSpeed(backwardSpeed) || forwardSpeed + backwardSpeed === 0) {
    reader.fail('a speed is out of range');
  }
  return {
    roadClass,
    ramp: hasFlag(bits, 'ramp'),
    name,
    ref,
    signpost,
    forwardSpeed,
    backwardSpeed,
    roundabout: hasFlag(bits, 'roundabout'),
    tunnel: hasFlag(bits, 'tunnel'),
    destinationOnly: hasFlag(bits, 'destinationOnly'),
  };
}

/** Writes junctions and streets. Each node is a difference from the one before it, and each road is written once. */
export function writeStreets(
  writer: ByteWriter,
  { junctions, streets }: Pick<PublicMap, 'junctions' | 'streets'>,
): void {
  const columns = columnsOf(() => new ByteWriter());
  let lastId = 0;
  const writeNode = ({ id, lat, lon }: RoadNode, before?: RoadNode): void => {
    columns.lats.varint(fold(toUnits(lat) - toUnits(before?.lat ?? 0)));
    columns.lons.varint(fold(toUnits(lon) - toUnits(before?.lon ?? 0)));
    if (id === null) columns.ids.varint(NO_ID);
    else if (!NUMERIC_ID.test(id)) columns.ids.varint(TEXT_ID).text(id);
    else {
      columns.ids.varint(FIRST_NUMERIC_ID + fold(Number(id) - lastId));
      lastId = Number(id);
    }
  };
  columns.streets.varint(junctions.length).varint(streets.length);
  for (const [index, node] of junctions.entries()) writeNode(node, junctions[index - 1]);

  const numbers = new Map<Road, number>();
  for (const [index, { from, to, nodes, roads }] of streets.entries()) {
    columns.streets.varint(from - (streets[index - 1]?.from ?? 0));
    columns.streets.varint(fold(to - from)).varint(nodes.length - 2);
    for (let i = 1; i < nodes.length - 1; i++) writeNode(nodes[i], nodes[i - 1]);
    for (let first = 0, last = 0; first < roads.length; first = ++last) {
      const road = roads[first];
      while (roads[last + 1] === road) last++;
      // A run of one road: how many links come after it, and how many roads ago it was new.
      columns.streets
        .varint(roads.length - 1 - last)
        .varint(numbers.size - (numbers.get(road) ?? numbers.size));
      if (numbers.has(road)) continue;
      numbers.set(road, numbers.size);
      writeRoad(columns.roads, road);
    }
  }
  for (const column of Object.values(columns)) {
    const bytes = column.finish();
    writer.varint(bytes.length).bytes(bytes);
  }
}

/** Returns a function that reads the node after `before`. */
function nodeReader({ ids, lats, lons }: Columns<ByteReader>): (before?: RoadNode) => RoadNode {
  let lastId = 0;
  return (before) => {
    const lat = (toUnits(before?.lat ?? 0) + unfold(lats.varint())) / UNITS_PER_DEGREE;
    const lon = (toUnits(before?.lon ?? 0) + unfold(lons.varint())) / UNITS_PER_DEGREE;
    if (Math.abs(lat) > 90 || Math.abs(lon) > 180) lats.fail('a node is not on the globe');
    const code = ids.varint();
    if (code < FIRST_NUMERIC_ID) return { id: code === NO_ID ? null : ids.text(), lat, lon };
    lastId += unfold(code - FIRST_NUMERIC_ID);
    if (Math.abs(lastId) >= 1e15) ids.fail('an id is out of range');
    return { id: String(lastId), lat, lon };
  };
}

function readRoads(columns: Columns<ByteReader>, known: Road[], count: number): Road[] {
  // An array that grows takes room for 17, and most streets have a link or two.
  const roads = new Array<Road>(count);
  for (let link = 0; link < count; ) {
    const end = count - columns.streets.varint(count - link - 1);
    const age = columns.streets.varint(known.length);
    if (age === 0) known.push(readRoad(columns.roads));
    const road = known[known.length - Math.max(age, 1)];
    const first = link > 0 ? roads[0] : road;
    if (
      road.forwardSpeed > 0 !== first.forwardSpeed > 0 ||
      road.backwardSpeed > 0 !== first.backwardSpeed > 0
    ) {
      columns.streets.fail('a street changes its direction part of the way along');
    }
    while (link < end) roads[link++] = road;
  }
  return roads;
}

/** Undoes `writeStreets`. `nextColumn` gives a reader for each column in turn. */
export function readStreets(nextColumn: () => ByteReader): Pick<PublicMap, 'junctions' | 'streets'> {
  const columns = columnsOf(nextColumn);
  const reader = columns.streets;
  const readNode = nodeReader(columns);
  const junctionCount = reader.varint(MAX_NODES / 2);
  const streetCount = reader.varint(MAX_NODES / 2);
  if (junctionCount === 0 || streetCount === 0) reader.fail('it holds no street');
  const junctions: RoadNode[] = [];
  while (junctions.length < junctionCount) junctions.push(readNode(junctions.at(-1)));

  const known: Road[] = [];
  const streets: Street[] = [];
  let spare = MAX_NODES - 2 * streetCount;
  for (let from = 0; streets.length < streetCount; ) {
    from += reader.varint(junctionCount - 1 - from);
    const to = from + unfold(reader.varint());
    if (to < 0 || to >= junctionCount) reader.fail('a street ends at no junction');
    const inner = reader.varint(spare);
    spare -= inner;
    const nodes = new Array<RoadNode>(inner + 2);
    nodes[0] = junctions[from];
    for (let i = 0; i < inner; i++) nodes[i + 1] = readNode(nodes[i]);
    nodes[inner + 1] = junctions[to];
    streets.push({ from, to, nodes, roads: readRoads(columns, known, inner + 1) });
  }
  for (const column of Object.values(columns)) column.end();
  return { junctions, streets };
}
