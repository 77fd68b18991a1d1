import type { Fix } from '@pn/client/browser';
import { distanceBetween, type Position } from '@pn/graph';
import type { Course, CoursePiece } from './course.js';

/** How far a car may be from a link, and how far it may point away from it, and still be on it. */
export interface Tolerance {
  readonly metres: number;
  readonly degrees: number;
}

/** Metres of offset that a degree of heading, and a metre's jump along the course, count as. */
const PER_DEGREE = 0.1;
const PER_METRE = { forward: 0.05, back: 0.3 };
/** A jump of any length is believed in the end, as after a tunnel. */
const DEAREST_JUMP = 25;

const degreesApart = (a: number, b: number) => Math.abs(((((a - b) % 360) + 540) % 360) - 180);

/** How far a position is from a link, and how far into it, by the law of cosines. */
function project(position: Position, { start, end, length }: CoursePiece): { off: number; into: number } {
  const behind = distanceBetween(start, position);
  const before = distanceBetween(position, end);
  const into = length > 0 ? (behind ** 2 - before ** 2 + length ** 2) / (2 * length) : 0;
  if (into <= 0) return { off: behind, into: 0 };
  if (into >= length) return { off: before, into: length };
  return { off: Math.sqrt(Math.max(0, behind ** 2 - into ** 2)), into };
}

/**
 * The metres along a course at which a car is, or nothing if it is off it. Where the course passes a place twice, the
 * heading decides, and then the nearness to `last`.
 */
export function match(course: Course, car: Fix, last: number, tolerance: Tolerance): number | undefined {
  let best: { along: number; cost: number } | undefined;
  for (const link of course.links) {
    const { off, into } = project(car, link);
    const angle =
      car.heading === undefined || link.length === 0 ? 0 : degreesApart(car.heading, link.bearing);
    if (off > tolerance.metres || angle > tolerance.degrees) continue;
    const along = link.along + into;
    const jump = along >= last ? PER_METRE.forward * (along - last) : PER_METRE.back * (last - along);
    const cost = off + PER_DEGREE * angle + Math.min(jump, DEAREST_JUMP);
    if (!best || cost < best.cost) best = { along, cost };
  }
  return best?.along;
}
