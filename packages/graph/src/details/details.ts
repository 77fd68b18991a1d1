import type { RoadNode } from '../network.js';
import type { Street } from '../public-map.js';
import type { DrivingSide, MarkKind, WayDetail } from './source.js';

/**
 * A node as a car on one arc meets it, `at` links from the start of that arc. In a map's details, streets and arcs are
 * numbered on from the map's own through the side streets.
 */
export interface Spot {
  readonly arc: number;
  readonly at: number;
}

/** A street that the public map lacks. Its `from` and `to` are meetings, and nothing meets it between them. */
export interface SideStreet extends Street {
  /**
   * A stub is open to cars, but they cannot get both to it and back from it, so a route may only start or end by it. The
   * rest are there to be seen, and may stop short.
   */
  readonly isStub: boolean;
}

/** A node at which side streets end. */
export interface Meeting {
  readonly node: RoadNode;
  /** Where it lies on a forward arc of the map, if it does. */
  readonly spot: Spot | null;
}

/** What faces a car that reaches a spot. */
export interface Mark extends Spot {
  readonly kind: MarkKind;
  readonly text: string;
}

/** One arc or several, after which a car faces the way that it came, as when it crosses a median. */
export interface Turnabout {
  readonly arcs: readonly number[];
  /** The whole seconds that routes count for it, on top of its turns. */
  readonly weight: number;
}

/** What a driver sees of a map, and what its turns cost. Like the map it is public, and depends on no speed or hour. */
export interface MapDetails {
  /** False if turns, signs and signals are free. */
  readonly turnCosts: boolean;
  readonly drivingSide: DrivingSide;
  readonly timeZone: string;
  readonly sideStreets: readonly SideStreet[];
  /** For each street, side streets included, beside its `roads`. Equal details are one object. */
  readonly ways: readonly (readonly WayDetail[])[];
  readonly meetings: readonly Meeting[];
  /** In the order of arc, place and kind. */
  readonly marks: readonly Mark[];
  /** The turns into, out of and between stubs that a restriction bans. */
  readonly stubBans: readonly (readonly [from: Spot, onto: Spot])[];
  readonly turnabouts: readonly Turnabout[];
  /** The exits, numbered 4·state + direction, that a restriction bans at times. */
  readonly timedExits: readonly { readonly exit: number; readonly when: string }[];
}
