import { oncePer } from '@pn/core/internal';
import { speedOn, tailOf } from '../arcs.js';
import { angleBetween, bearingBetween, distanceBetween } from '../geometry.js';
import { MAX_STREET_LINKS } from '../limits.js';
import type { RoadNode } from '../network.js';
import type { PublicMap, Road, Street } from '../public-map.js';
import { groupByKey } from '../search.js';
import type { Mark, Spot } from './details.js';
import { drivingSideOf } from './driving-side.js';
import { type DirectionDetail, type DrivingSide, PLAIN_WAY, type WayDetail } from './source.js';

/** How far a driver looks along a street to judge its direction. */
const SIGHT = { metres: 20, links: 16 };
const NO_MARKS: readonly Mark[] = [];

const keyOf = (arc: number, at: number): number => arc * (MAX_STREET_LINKS + 1) + at;
const turnKeyOf = (from: Spot, onto: Spot): string => `${from.arc} ${from.at} ${onto.arc} ${onto.at}`;

/**
 * A map as a driver sees it: its own streets and its side streets as one. It serves a map without details too. A spot that
 * a car reaches has `at` above 0, and one that it leaves has `at` below the arc's links.
 */
export class Surroundings {
  /** The map's, and then the side streets. The `from` and `to` of those are no junctions. */
  readonly streets: readonly Street[];
  readonly drivingSide: DrivingSide;
  readonly #map: PublicMap;
  /** The arcs that begin at each junction, and then at each meeting that is no junction. */
  readonly #arcs: ReturnType<typeof groupByKey>;
  /** For each arc, the group of those that it is in. */
  readonly #origins: Int32Array;
  /** The groups that lie inside a street of the map. */
  readonly #inside = new Map<number, number>();
  readonly #marks = new Map<number, Mark[]>();
  /** For each arc, 1 if it has a mark or such a group. Most have neither, and a look-up by key is slow. */
  readonly #isKeyed: Uint8Array;
  readonly #bans: ReadonlySet<string>;
  readonly #bearings: Float64Array;

  constructor(map: PublicMap) {
    const { sideStreets = [], meetings = [], marks = [], stubBans = [] } = map.details ?? {};
    const { junctions } = map.graph;
    this.#map = map;
    this.streets = map.streets.concat(sideStreets);
    this.drivingSide = map.details?.drivingSide ?? drivingSideOf(map);
    this.#isKeyed = new Uint8Array(2 * this.streets.length);
    for (const { arc } of marks) this.#isKeyed[arc] = 1;
    const groups = meetings.map(({ spot }, meeting) => {
      if (!spot) return junctions + meeting;
      const back = this.reverse(spot);
      if (spot.at === 0 || back.at === 0) return tailOf(map.streets, spot.at === 0 ? spot.arc : back.arc);
      for (const { arc, at } of [spot, back]) this.#inside.set(keyOf(arc, at), junctions + meeting);
      this.#isKeyed[spot.arc] = this.#isKeyed[back.arc] = 1;
      return junctions + meeting;
    });
    this.#origins = new Int32Array(2 * this.streets.length).map((_, arc) =>
      arc < 2 * map.streets.length ? tailOf(this.streets, arc) : groups[tailOf(this.streets, arc)],
    );
    this.#arcs = groupByKey(this.#origins, junctions + meetings.length);
    for (const mark of marks)
      if (!this.#marks.get(keyOf(mark.arc, mark.at))?.push(mark))
        this.#marks.set(keyOf(mark.arc, mark.at), [mark]);
    this.#bans = new Set(stubBans.map(([from, onto]) => turnKeyOf(from, onto)));
    this.#bearings = new Float64Array(this.#origins.length).fill(Number.NaN);
  }

  /** A `route` is a street of the map, a `stub` may start or end a route, and an `arm` is only seen. */
  useOf(arc: number): 'route' | 'stub' | 'arm' {
    const { streets, details } = this.#map;
    if (arc < 2 * streets.length) return 'route';
    return details?.sideStreets[(arc >> 1) - streets.length].isStub ? 'stub' : 'arm';
  }

  linksOn(arc: number): number {
    return this.streets[arc >> 1].roads.length;
  }

  /** The same node, on the arc that runs the other way. */
  reverse({ arc, at }: Spot): Spot {
    return { arc: arc ^ 1, at: this.linksOn(arc) - at };
  }

  nodeAt({ arc, at }: Spot): RoadNode {
    const { nodes } = this.streets[arc >> 1];
    return nodes[arc & 1 ? nodes.length - 1 - at : at];
  }

  /** The road on which a car leaves a spot. Like `wayAfter`, it is in the order of the street, not of the arc. */
  roadAfter({ arc, at }: Spot): Road {
    const { roads } = this.streets[arc >> 1];
    return roads[arc & 1 ? roads.length - 1 - at : at];
  }

  wayAfter({ arc, at }: Spot): WayDetail {
    return this.#map.details?.ways[arc >> 1][arc & 1 ? this.linksOn(arc) - 1 - at : at] ?? PLAIN_WAY;
  }

  /** The lanes and signs for a car that leaves a spot. */
  directionAfter(spot: Spot): DirectionDetail {
    return this.wayAfter(spot)[spot.arc & 1 ? 'backward' : 'forward'];
  }

  /** Whether traffic runs along an arc. On an `arm` it may be closed to cars all the same: see its `access`. */
  isOpen(arc: number): boolean {
    return speedOn(this.streets[arc >> 1].roads[0], arc) > 0;
  }

  /** The direction in which a car leaves a spot, past any kink in its first few metres. */
  bearingAfter(spot: Spot): number {
    if (spot.at > 0) return this.#look(spot);
    if (Number.isNaN(this.#bearings[spot.arc])) this.#bearings[spot.arc] = this.#look(spot);
    return this.#bearings[spot.arc];
  }

  /** The turn from reaching a node to leaving it, within ±180 degrees. Right is positive. */
  angleOf(from: Spot, onto: Spot): number {
    const back = this.bearingAfter(this.reverse(from)) + 180;
    return angleBetween(back < 360 ? back : back - 360, this.bearingAfter(onto));
  }

  /** Every direction that leaves a node: on and back, forbidden ones too. A crafted map may have thousands. */
  armsAt(spot: Spot): Spot[] {
    const back = this.reverse(spot);
    const isEnd = spot.at === 0 || back.at === 0;
    const group = isEnd
      ? this.#origins[spot.at === 0 ? spot.arc : back.arc]
      : this.#inside.get(keyOf(spot.arc, spot.at));
    if (group === undefined) return [spot, back];
    // An index below 0 would be looked up by name, which is slow.
    const meeting = group - this.#map.graph.junctions;
    const crossed = meeting < 0 ? undefined : this.#map.details?.meetings[meeting].spot;
    const arms = crossed ? [crossed, this.reverse(crossed)] : [];
    const { starts, members } = this.#arcs;
    for (let i = starts[group]; i < starts[group + 1]; i++) arms.push({ arc: members[i], at: 0 });
    return arms;
  }

  /** What faces a car that reaches a spot. */
  marksAt({ arc, at }: Spot): readonly Mark[] {
    return this.#isKeyed[arc] ? (this.#marks.get(keyOf(arc, at)) ?? NO_MARKS) : NO_MARKS;
  }

  /** Whether a car that passes a node inside a street meets a side street, a mark or a change of detail there. */
  isEventful(spot: Spot): boolean {
    const key = keyOf(spot.arc, spot.at);
    return (
      (this.#isKeyed[spot.arc] === 1 && (this.#inside.has(key) || this.#marks.has(key))) ||
      this.wayAfter(spot) !== this.wayAfter({ arc: spot.arc, at: spot.at - 1 })
    );
  }

  /** Whether direction and restrictions let a car that set out on `from` go on by one of the arms of that node. */
  mayTurn(from: Spot, onto: Spot): boolean {
    const { graph, exitArcs, stateAfter } = this.#map;
    if (!this.isOpen(onto.arc)) return false;
    if (Math.max(from.arc, onto.arc) >= stateAfter.length) return !this.#bans.has(turnKeyOf(from, onto));
    if (onto.at > 0) return onto.arc === from.arc;
    const states = new Set(stateAfter[from.arc] < 0 ? [] : [stateAfter[from.arc]]);
    for (const state of states) {
      for (let exit = 4 * state; exit < 4 * state + 4; exit++) {
        if (exitArcs[exit] === onto.arc) return true;
        if (exitArcs[exit] < 0 && graph.exits[exit] >= 0) states.add(graph.exits[exit]);
      }
    }
    return false;
  }

  #look({ arc, at }: Spot): number {
    const start = this.nodeAt({ arc, at });
    const last = Math.min(this.linksOn(arc), at + SIGHT.links);
    let near = start;
    let left = SIGHT.metres;
    for (let next = at + 1; next <= last; next++) {
      const far = this.nodeAt({ arc, at: next });
      const share = left / distanceBetween(near, far);
      if (share <= 1) {
        const lon = near.lon + share * angleBetween(near.lon, far.lon);
        return bearingBetween(start, { lat: near.lat + share * (far.lat - near.lat), lon });
      }
      left -= left / share;
      near = far;
    }
    return bearingBetween(start, near);
  }
}

/** It is worked out once for a map. */
export const surroundingsOf = oncePer((map: PublicMap) => new Surroundings(map));
