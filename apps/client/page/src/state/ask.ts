import type { City } from '@pn/client/browser';
import { signal } from '@preact/signals';
import { isOffline } from '../offline/keeping.js';
import { ends, openRole, placesOf } from './ends.js';
import { routeOnPublicSpeeds } from './public-speeds.js';
import { citiesOf } from './region.js';
import { cities, listing, token } from './server.js';
import { begin, isBusy, show, trip } from './trip.js';
import { agreeTo } from './zones.js';

/**
 * Milliseconds from a trip's last round to a trip that was waiting for it. Putting a route together takes a time that
 * depends on it, which this gap hides from the server.
 */
const GAP = 1000;

/** Whether the ends have changed under the running trip, so that its result will not be shown. */
export const isOvertaken = signal(false);

/** Resolves when the map has stopped drawing, which would slow the protocol and colour its timing. */
export const mapAtRest = signal<() => Promise<void>>(() => Promise.resolve());

const lacksToken = () => listing.value?.tokenRequired === true && token.value.trim() === '';

/** The pairs of cities that the user has let the server learn. */
const disclosed = new Set<string>();

const pairOf = (from: City, to: City) =>
  `${from.entry.hash} ${from.entry.name}/${to.entry.hash} ${to.entry.name}`;

async function runTrips(): Promise<void> {
  // Only the first waits for the map. The time of a later one is set by the trip before it.
  let isHeld = true;
  for (;;) {
    if (openRole.value) return show({ kind: 'idle' });
    const [from, ...via] = placesOf(ends.value);
    const [to] = via.splice(-1);
    isOvertaken.value = false;
    const [origin, goal] = await citiesOf(cities.value, from, to);
    if (isOvertaken.value) continue;
    if (cities.value.length > 1 && !disclosed.has(pairOf(origin, goal)))
      return show({ kind: 'consent', from: origin, to: goal });
    let heardAt = performance.now();
    const running = await begin({ from, via, to, follow: false, isHeld }, [origin, goal], () => {
      heardAt = performance.now();
    });
    if (isHeld) mapAtRest.value().then(() => running.steer({ kind: 'connect' }));
    isHeld = false;
    const outcome = await running.outcome;
    if (!isOvertaken.value) return show(outcome);
    // The next trip runs whatever this one gave.
    await new Promise((resolve) => setTimeout(resolve, GAP - ((performance.now() - heardAt) % GAP)));
    show({ kind: 'running' });
  }
}

/** Asks for the route, if every field is set. Only something that the user does may call this. */
export async function ask(): Promise<void> {
  if (isBusy.value || cities.value.length === 0) return;
  if (openRole.value) return show({ kind: 'idle' });
  if (isOffline.value) return routeOnPublicSpeeds();
  if (lacksToken()) return show({ kind: 'failed', fault: { code: 'denied', message: '' } });
  isOvertaken.value = false;
  show({ kind: 'running' });
  await runTrips();
}

/** Lets the server learn the cities or the zones that the page has just named, and asks. */
export function consent(): Promise<void> {
  if (trip.value.kind === 'consent') disclosed.add(pairOf(trip.value.from, trip.value.to));
  if (trip.value.kind === 'zones') agreeTo(trip.value.trips);
  return ask();
}
