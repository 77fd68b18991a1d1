import type { WallClock } from '@pn/roads/internal';
import type { Period } from '../feed.js';

const WEEK = 7 * 1440;

export function holdsAt({ start, end, weekly }: Period, at: number, clock: WallClock): boolean {
  if (at < start || at >= end) return false;
  const minute = weekly ? clock.minuteOfWeek(at) : 0;
  return weekly?.some(([from, to]) => (minute >= from && minute < to) || minute + WEEK < to) ?? true;
}

/** The first instant after `at` at which an event may begin or end, or infinity. */
export function changeAfter({ start, end, weekly }: Period, at: number, clock: WallClock): number {
  if (at >= end || start >= end) return Number.POSITIVE_INFINITY;
  if (at < start) return start;
  return weekly ? Math.min(end, clock.next(at, weekly.flat())) : end;
}
