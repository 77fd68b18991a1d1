import { PnError } from '@pn/core';
import { check } from '@pn/core/internal';
import { distanceBetween, type Position, type PublicMap, type Street } from '@pn/graph';
import { MAP, POSITION, positionBetween, surroundingsOf } from '@pn/graph/internal';
import { findNearest, type Nearest, NODE_RADIUS, type Pose } from './nearest.js';
import { stubsOf } from './plan/stubs.js';
import { SNAP_OPTIONS } from './rules.js';

/** The place on a street that stands for a position. */
export interface Snap {
  readonly position: Position;
  /** How far the given position is from it, in metres. */
  readonly distance: number;
  /** An index into the map's streets. */
  readonly street: number;
  /** Where on the street: 2.25 is a quarter of the way from `nodes[2]` to `nodes[3]`. */
  readonly along: number;
  /** The junction that it is on, or null in mid-street. */
  readonly junction: number | null;
  /** The arc that fits the heading, or null if none was given. */
  readonly arc: number | null;
  /**
   * Where it lies if that is on a stub, numbered as in `surroundingsOf`. `street` and `along` are then the nearest point
   * of the map's own streets, or in a plan the point where the route meets them.
   */
  readonly stub?: Pick<Snap, 'street' | 'along' | 'arc'>;
}

/** What is known of a position besides where it is, and how far to look. */
export interface SnapOptions extends Pose {
  /** How far from a street a place may be, in metres. The default is 1,000. */
  readonly maxDistance?: number;
  /** Which stubs count: those that can serve as one end of a route on the map, or all. The default is none. */
  readonly stubs?: 'start' | 'destination' | 'any';
}

/** The position that lies `along` a street, counted as in `Snap`. */
export function positionAlong({ nodes }: Street, along: number): Position {
  const { lat, lon } = nodes[Math.floor(along)];
  const next = nodes[Math.ceil(along)];
  const share = along % 1;
  if (share === 0) return { lat, lon };
  return positionBetween({ lat, lon }, next, share);
}

const describeDistance = (metres: number): string =>
  metres < 1000 ? `${Math.ceil(metres)} m` : `${(metres / 1000).toFixed(metres < 100_000 ? 1 : 0)} km`;

function checkPlace(
  place: Position,
  { heading = 0, range = 0, maxDistance = 1 }: SnapOptions,
  subject: string,
) {
  if (!(Math.abs(place.lat) <= 90 && Math.abs(place.lon) <= 180)) {
    throw new PnError(
      'bad-input',
      `${subject} needs a latitude from -90 to 90 and a longitude from -180 to 180`,
    );
  }
  if (!Number.isFinite(heading)) throw new PnError('bad-input', 'a heading must be a number of degrees');
  if (!(range >= 0 && range <= 180))
    throw new PnError('bad-input', 'the range of a heading must be from 0 to 180 degrees');
  if (!(maxDistance > 0)) throw new PnError('bad-input', 'maxDistance must be a number of metres above 0');
}

/** Rounds a point that is all but on a node. */
function settle(map: PublicMap, place: Position, nearest: Nearest): Snap {
  const street = surroundingsOf(map).streets[nearest.street];
  const node = Math.round(nearest.along);
  const isOnNode = distanceBetween(positionAlong(street, nearest.along), street.nodes[node]) <= NODE_RADIUS;
  const along = isOnNode ? node : nearest.along;
  const position = positionAlong(street, along);
  const junction = along === 0 ? street.from : along === street.roads.length ? street.to : null;
  const distance = distanceBetween(place, position);
  return { position, distance, street: nearest.street, along, junction, arc: nearest.arc };
}

/**
 * Looks once at the map's own streets, and returns a function that snaps a place with some stubs or none. Errors call the
 * place `subject`. `refusal` may give the one to throw if no street fits.
 */
export function snapperOf(
  map: PublicMap,
  place: Position,
  options: SnapOptions & { readonly isReached?: boolean },
  subject: string,
  refusal?: () => Error | undefined,
): (stubs: SnapOptions['stubs']) => Snap {
  checkPlace(place, options, subject);
  const { maxDistance = 1000 } = options;
  const around = surroundingsOf(map);
  const kept = findNearest(map, place, options, maxDistance, { first: 0, end: map.streets.length });
  const nearestStub = (stubs: SnapOptions['stubs']): Nearest | undefined => {
    if (!stubs) return undefined;
    const isStub = (arc: number) => around.useOf(arc) === 'stub';
    const admits = stubs === 'any' ? isStub : stubsOf(map)[stubs === 'start' ? 'leadsToMap' : 'comesFromMap'];
    const scope = { first: map.streets.length, end: around.streets.length, admits };
    return findNearest(map, place, options, maxDistance, scope);
  };
  return (stubs) => {
    const stub = nearestStub(stubs);
    const nearest = stub && stub.score + NODE_RADIUS < kept.score ? stub : kept;
    const metres = distanceBetween(place, positionAlong(around.streets[nearest.street], nearest.along));
    if (nearest.score === Infinity || metres > maxDistance) {
      const fault =
        options.range !== undefined || nearest.score === Infinity
          ? `has no street within ${describeDistance(maxDistance)} that it may start or end on, in that direction`
          : `is ${describeDistance(metres)} from the nearest street of this map; choose a place on the map, latitude first`;
      throw refusal?.() ?? new PnError('bad-input', `${subject} ${fault}`);
    }
    const onMap = settle(map, place, kept);
    if (nearest === kept) return onMap;
    const { position, distance, street, along, arc } = settle(map, place, nearest);
    return { ...onMap, position, distance, junction: null, arc: null, stub: { street, along, arc } };
  };
}

/**
 * Moves a position to the nearest point of a street, preferring the surface to a tunnel, and a street that runs the way
 * of the heading if one is given. It goes on board a ferry only from its very line. A position far from every street is a
 * `PnError` that says how far.
 */
export function snapPosition(map: PublicMap, position: Position, options: SnapOptions = {}): Snap {
  check('map', map, MAP);
  check('position', position, POSITION);
  check('options', options, SNAP_OPTIONS);
  return snapperOf(map, position, options, 'the place')(options.stubs);
}
