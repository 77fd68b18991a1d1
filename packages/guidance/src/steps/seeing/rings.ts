import { angleBetween, type Spot, type Surroundings } from '@pn/graph/internal';
import { type Naming, readNaming } from '../roads.js';
import { isSameSpot, lengthOf, MOST_ARMS, offsetBetween, sightAlong } from './sight.js';

/** In metres. Up to this radius a roundabout may be a turn, and above it a rotary. */
const SMALL = 15;
/** The streets of a roundabout that is a turn are so few, and more than so many degrees apart. */
const CROSSING = { arms: 4, spread: 60 };

/** A roundabout as a whole. */
export interface Roundabout {
  readonly kind: 'roundabout' | 'rotary' | 'roundabout turn';
  /** Where its outside is for a car on it: 1 on the right, -1 on the left, and 0 if its shape does not tell. */
  readonly outside: number;
}

const keyOf = ({ arc, at }: Spot): string => `${arc} ${at}`;

/** The same link, driven the other way. */
const against = (around: Surroundings, { arc, at }: Spot): Spot => around.reverse({ arc, at: at + 1 });

/** Goes round from one link until the ring closes, breaks off or meets a link that is `known`. */
function walk(around: Surroundings, first: Spot, known: Set<string>) {
  const links: Spot[] = [];
  const sides: Spot[][] = [];
  let link: Spot | undefined = first;
  while (link && !known.has(keyOf(link))) {
    const back = against(around, link);
    known.add(keyOf(link)).add(keyOf(back));
    links.push(link);
    const arms: Spot[] = around
      .armsAt({ arc: link.arc, at: link.at + 1 })
      .slice(0, MOST_ARMS)
      .filter((arm) => !isSameSpot(arm, back));
    const streets = arms.filter((arm) => !around.roadAfter(arm).roundabout);
    if (streets.length > 0) sides.push(streets);
    link = arms.find((arm) => around.roadAfter(arm).roundabout && around.isOpen(arm.arc));
  }
  return { links, sides, isClosed: link !== undefined && isSameSpot(link, first) };
}

function isLikeCrossing(around: Surroundings, sides: readonly Spot[][]): boolean {
  if (sides.length > CROSSING.arms || sides.some(({ length }) => length > 1)) return false;
  const bearings = sides.map(([side]) => sightAlong(around, side));
  return bearings.every((one, i) =>
    bearings.slice(0, i).every((other) => Math.abs(angleBetween(one, other)) > CROSSING.spread),
  );
}

function ringOf(around: Surroundings, { links, sides, isClosed }: ReturnType<typeof walk>): Roundabout {
  const origin = around.nodeAt(links[0]);
  let length = 0;
  let area = 0;
  for (const { arc, at } of links) {
    const [a, b] = [at, at + 1].map((end) => offsetBetween(origin, around.nodeAt({ arc, at: end })));
    length += lengthOf([b[0] - a[0], b[1] - a[1]]);
    area += (a[0] * b[1] - a[1] * b[0]) / 2;
  }
  const usual = around.drivingSide === 'right' ? 1 : -1;
  const outside = !isClosed ? usual : Math.abs(area) < 1 ? 0 : Math.sign(area);
  const stemOf = (road: Naming) => readNaming(road).stem;
  const names = new Set(links.map((link) => stemOf(around.roadAfter(link))).filter(Boolean));
  const isSmall = length <= 2 * Math.PI * SMALL;
  const isCircular = around.wayAfter(links[0]).circular;
  const hasOwnName =
    names.size === 1 && !sides.flat().some((side) => names.has(stemOf(around.roadAfter(side))));
  if (hasOwnName && (!isSmall || isCircular)) return { kind: 'rotary', outside };
  const isTurn = isSmall && isClosed && !isCircular && isLikeCrossing(around, sides);
  return { kind: isTurn ? 'roundabout turn' : 'roundabout', outside };
}

/** Goes round every roundabout of a map once. Returns the ring that a link is part of. */
export function findRings(around: Surroundings): (link: Spot) => Roundabout {
  const rings = new Map<string, Roundabout>();
  const known = new Set<string>();
  for (const [street, { roads }] of around.streets.entries()) {
    if (!roads.some((road) => road.roundabout)) continue;
    const arc = around.isOpen(2 * street) ? 2 * street : 2 * street + 1;
    for (let at = 0; at < roads.length; at++) {
      if (!around.roadAfter({ arc, at }).roundabout || known.has(keyOf({ arc, at }))) continue;
      const round = walk(around, { arc, at }, known);
      const ring = ringOf(around, round);
      const mirrored = { ...ring, outside: -ring.outside };
      for (const link of round.links)
        rings.set(keyOf(link), ring).set(keyOf(against(around, link)), mirrored);
    }
  }
  return (link) => rings.get(keyOf(link)) ?? { kind: 'roundabout', outside: 0 };
}
