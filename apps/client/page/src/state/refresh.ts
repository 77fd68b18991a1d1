import { scheduleFor } from '@pn/client/internal';
import type { Position } from '@pn/graph';
import type { Step } from '@pn/guidance';
import { computed, signal } from '@preact/signals';
import type { Fault, Steering } from '../trip/messages.js';
import { refreshOptions } from '../trip/offer.js';
import type { RunningTrip } from '../trip/runner.js';
import { cities, listing } from './server.js';
import { begin } from './trip.js';

/** The trips that run beside a drive, if the traveller chose them. */
export const refresh = signal<
  | { readonly kind: 'off' | 'over' }
  | { readonly kind: 'running'; readonly hasMissed: boolean }
  | { readonly kind: 'failed'; readonly fault: Fault }
>({ kind: 'off' });

export const isRefreshing = computed(() => refresh.value.kind === 'running');

let running: RunningTrip | undefined;
let isStopped = false;

/** Runs them to their end. They hear of the car only through `steerRefreshes`, and nothing of how the drive is going. */
export async function runRefreshes(
  from: Position,
  to: Position,
  onRoute: (steps: readonly Step[]) => void,
): Promise<void> {
  const [city] = cities.value;
  const { entry } = city;
  const trips = listing.value ? scheduleFor(listing.value, entry, refreshOptions(entry))?.trips : undefined;
  let hasMissed = false;
  isStopped = false;
  refresh.value = { kind: 'running', hasMissed };
  running = await begin({ from, to, follow: true, trips }, [city, city], (news) => {
    if (news.kind === 'guidance' && news.guidance.complete) onRoute(news.guidance.complete.steps);
    if (news.kind === 'mishap') hasMissed = true;
    if (news.kind !== 'progress' || !news.period) return;
    refresh.value = { kind: 'running', hasMissed };
    hasMissed = false;
  });
  if (isStopped) stopRefreshes();
  const outcome = await running.outcome;
  running = undefined;
  refresh.value = outcome.kind === 'failed' && !isStopped ? outcome : { kind: 'over' };
}

/** Leaves word for the next trip, which reads it in its own time. */
export function steerRefreshes(steering: Exclude<Steering, { kind: 'stop' }>): void {
  running?.steer(steering);
}

/** Hangs up, which the server sees. Only the user may decide that. */
export function stopRefreshes(): void {
  isStopped = true;
  running?.steer({ kind: 'stop' });
}
