import { bearingBetween, distanceBetween, type Position } from '@pn/graph';
import type { Lane, Step } from '@pn/guidance';

/** A straight piece of a course. */
export interface CoursePiece {
  readonly start: Position;
  readonly end: Position;
  /** Metres from the start of the course. */
  readonly along: number;
  readonly length: number;
  readonly bearing: number;
}

/** A route, measured out for driving. */
export interface Course {
  readonly steps: readonly Step[];
  /** One or more. */
  readonly links: readonly CoursePiece[];
  /** The metres from the start to each step's manoeuvre. */
  readonly starts: readonly number[];
  readonly length: number;
  /** What the steps' public times are multiplied by. */
  readonly pace: number;
}

/** `seconds` is the whole route's time, where the server has given one. */
export function layOut(steps: readonly Step[], seconds: number | null = null): Course {
  const links: CoursePiece[] = [];
  const starts: number[] = [];
  let along = 0;
  for (const { coordinates } of steps) {
    starts.push(along);
    for (const [index, end] of coordinates.slice(1).entries()) {
      const start = coordinates[index];
      const length = distanceBetween(start, end);
      if (length > 0) links.push({ start, end, along, length, bearing: bearingBetween(start, end) });
      along += length;
    }
  }
  const [start] = steps[0].coordinates;
  if (links.length === 0) links.push({ start, end: start, along, length: 0, bearing: 0 });
  const atLimits = steps.reduce((sum, { duration }) => sum + duration, 0);
  return { steps, links, starts, length: along, pace: seconds && atLimits ? seconds / atLimits : 1 };
}

/** A course from each place of a journey to the next. They share one pace. */
export function layOutLegs(steps: readonly Step[], seconds: number | null = null): Course[] {
  const { pace } = layOut(steps, seconds);
  const cuts = steps.flatMap(({ maneuver }, index) => (maneuver.type === 'arrive' ? index + 1 : []));
  return cuts.map((cut, leg) => ({ ...layOut(steps.slice(cuts[leg - 1] ?? 0, cut)), pace }));
}

/** The point that lies some metres along a course, and the way that the course runs there. */
export function pointAt({ links }: Course, along: number): Position & { readonly heading: number } {
  const link = links.findLast((each) => each.along <= along) ?? links[0];
  const { start, end } = link;
  const share = Math.min(1, (along - link.along) / link.length || 0);
  const eastward = ((end.lon - start.lon + 540) % 360) - 180;
  return {
    lat: start.lat + share * (end.lat - start.lat),
    lon: start.lon + share * eastward,
    heading: link.bearing,
  };
}

/** What lies ahead of a point of a course. */
export interface Outlook {
  /** The index of the step being driven. The next manoeuvre is that of the step after it. */
  readonly index: number;
  readonly next: Step;
  readonly metresToNext: number;
  /** Those that lead into the next manoeuvre. */
  readonly lanes: readonly Lane[];
  /** The manoeuvre after the next, if it follows too closely to be told in its own time. */
  readonly after?: Step;
  readonly metresLeft: number;
  readonly secondsLeft: number;
}

/** Metres. */
const CLOSELY = 100;

export function outlookAt({ steps, starts, length, pace }: Course, along: number): Outlook {
  const index = starts.findLastIndex((start, i) => i === 0 || (start <= along && i < steps.length - 1));
  const next = steps[index + 1];
  const metresToNext = Math.max(0, starts[index + 1] - along);
  const share = metresToNext / (starts[index + 1] - starts[index]) || 0;
  const later = steps.slice(index + 1).reduce((sum, { duration }) => sum + duration, 0);
  return {
    index,
    next,
    metresToNext,
    lanes: next.intersections?.[0]?.lanes ?? [],
    after: next.distance < CLOSELY ? steps[index + 2] : undefined,
    metresLeft: Math.max(0, length - along),
    secondsLeft: pace * (share * steps[index].duration + later),
  };
}
