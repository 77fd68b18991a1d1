import type { ByteReader, ByteWriter } from '@pn/core';
import { MAX_LANES, MAX_TEXT } from '../limits.js';
import type { Street } from '../public-map.js';
import { type DirectionDetail, LANE_TURNS, TRAVEL_MODES, WAY_ACCESS, type WayDetail } from './source.js';

export const readChoice = <Choice>(reader: ByteReader, choices: readonly Choice[]): Choice =>
  choices[reader.varint(choices.length - 1)];

export function readText(reader: ByteReader): string {
  const text = reader.text();
  return text.length > MAX_TEXT ? reader.fail(`a text has more than ${MAX_TEXT} characters`) : text;
}

/** A count and then that many items, each of a byte or more. */
export function readList<Item>(reader: ByteReader, read: () => Item, most = reader.remaining): Item[] {
  const items: Item[] = [];
  for (const count = reader.varint(most); items.length < count; ) items.push(read());
  return items;
}

function writeWay(writer: ByteWriter, way: WayDetail): void {
  writer.u8(TRAVEL_MODES.indexOf(way.mode)).u8(WAY_ACCESS.indexOf(way.access)).u8(Number(way.circular));
  writer.text(way.pronunciation);
  for (const { lanes, turnLanes, signpost, exitNumbers, closedWhen } of [way.forward, way.backward]) {
    writer.varint(lanes).varint(turnLanes.length);
    for (const arrows of turnLanes) {
      writer.varint(arrows.length);
      for (const arrow of arrows) writer.u8(LANE_TURNS.indexOf(arrow));
    }
    writer.text(signpost).text(exitNumbers).text(closedWhen);
  }
}

function readDirection(reader: ByteReader): DirectionDetail {
  const readArrows = () => readList(reader, () => readChoice(reader, LANE_TURNS), LANE_TURNS.length);
  return {
    lanes: reader.varint(MAX_LANES),
    turnLanes: readList(reader, readArrows, MAX_LANES),
    signpost: readText(reader),
    exitNumbers: readText(reader),
    closedWhen: readText(reader),
  };
}

const readWay = (reader: ByteReader): WayDetail => ({
  mode: readChoice(reader, TRAVEL_MODES),
  access: readChoice(reader, WAY_ACCESS),
  circular: reader.varint(1) === 1,
  pronunciation: readText(reader),
  forward: readDirection(reader),
  backward: readDirection(reader),
});

/** A real city has a few thousand distinct details. */
const MAX_WAYS = 200_000;
/** Among them all. A lane takes far more memory than bytes. */
const MAX_ALL_LANES = 500_000;

/** Writes each distinct detail, and then for every run of links how many come after its first, and which detail it has. */
export function writeWays(writer: ByteWriter, ways: readonly (readonly WayDetail[])[]): void {
  const numbers = new Map(Array.from(new Set(ways.flat()), (way, number) => [way, number]));
  writer.varint(numbers.size);
  for (const way of numbers.keys()) writeWay(writer, way);
  for (const links of ways) {
    for (let first = 0, last = 0; first < links.length; first = ++last) {
      while (links[last + 1] === links[first]) last++;
      writer.varint(links.length - 1 - last).varint(numbers.get(links[first]) ?? 0);
    }
  }
}

export function readWays(reader: ByteReader, streets: readonly Street[]): WayDetail[][] {
  let lanes = 0;
  const readCounted = () => {
    const way = readWay(reader);
    lanes += way.forward.turnLanes.length + way.backward.turnLanes.length;
    return lanes > MAX_ALL_LANES ? reader.fail(`it has more than ${MAX_ALL_LANES} lanes`) : way;
  };
  const known = readList(reader, readCounted, MAX_WAYS);
  if (known.length === 0) reader.fail('its streets have no detail');
  return streets.map(({ roads: { length } }) => {
    const links = new Array<WayDetail>(length);
    for (let link = 0; link < length; ) {
      const end = length - reader.varint(length - link - 1);
      const way = readChoice(reader, known);
      while (link < end) links[link++] = way;
    }
    return links;
  });
}
