import { distanceBetween } from '@pn/graph';
import { type Course, outlookAt } from './course.js';

/** A moment to speak. Each manoeuvre has up to three: on the street before it, on the approach, and at it. */
export interface Prompt {
  /** It rises along the course. Speak only when it is higher than any so far. */
  readonly rank: number;
  readonly isNow: boolean;
}

/** How far ahead the last two come: in seconds at the street's speed, but no nearer than some metres. */
const APPROACH = { seconds: 25, metres: 200 };
const NOW = { seconds: 6, metres: 45 };

export function promptAt(course: Course, along: number): Prompt {
  const { index, metresToNext } = outlookAt(course, along);
  const { distance, duration } = course.steps[index];
  const speed = duration > 0 ? distance / duration : 0;
  const reachOf = ({ seconds, metres }: typeof NOW) => Math.max(metres, speed * seconds);
  const isNow = metresToNext <= reachOf(NOW);
  // On a short street the approach would be told on the heels of the first prompt.
  const isNear = metresToNext <= reachOf(APPROACH) && distance > 2 * reachOf(APPROACH);
  return { rank: 3 * index + (isNow ? 2 : Number(isNear)), isNow };
}

/** A point of a course. */
export interface Moment {
  readonly course: Course;
  readonly along: number;
}

/** Metres for which a prompt stays fresh. */
const FRESH = 100;

/** Whether a prompt would say what was just said, as when a new route begins like the old one. */
export function isEcho(said: Moment, now: Moment): boolean {
  const [before, after] = [said, now].map(({ course, along }) => {
    const { next, metresToNext } = outlookAt(course, along);
    const { type, modifier, exit } = next.maneuver;
    const gist = [type, modifier, exit, next.name, promptAt(course, along).isNow].join();
    return { gist, spot: next.coordinates[0], metresToNext };
  });
  return (
    before.gist === after.gist &&
    distanceBetween(before.spot, after.spot) < 1 &&
    Math.abs(before.metresToNext - after.metresToNext) < FRESH
  );
}
