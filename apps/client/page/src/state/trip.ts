import type { City } from '@pn/client/browser';
import { computed, signal } from '@preact/signals';
import { DetourFinder } from '../drive/detours.js';
import type { Tracking } from '../drive/tracking.js';
import { faultOf } from '../trip/fault.js';
import type { News, Question, TripProgress, WorkerOutcome } from '../trip/messages.js';
import { type RunningTrip, TripRunner } from '../trip/runner.js';
import { listing, maps, opened, serverAddress, token } from './server.js';
import { loadTranslations } from './wording.js';
import { zoneConsent } from './zones.js';

export type TripState =
  | { readonly kind: 'idle' }
  | { readonly kind: 'consent'; readonly from: City; readonly to: City }
  | { readonly kind: 'running'; readonly isPublic?: true }
  | { readonly kind: 'following' }
  | (WorkerOutcome & { readonly isPublic?: true });

export const trip = signal<TripState>({ kind: 'idle' });
export const progress = signal<TripProgress | null>(null);
export const isBusy = computed(() => trip.value.kind === 'running' || trip.value.kind === 'following');

/** The step that is lit on the map, and whether the map should move to it. */
export const litStep = signal<{ readonly index: number; readonly chosen: boolean } | null>(null);

/** The drive, while there is one. */
export const tracking = signal<Tracking | null>(null);

const course = computed(() => tracking.value?.course);
const laterLegs = computed(() => tracking.value?.later);

/** The steps of the route to show, if there is one yet. During a drive they begin at the last stop passed. */
export const shownSteps = computed(() => {
  if (trip.value.kind === 'done') return trip.value.directions.steps;
  return course.value && [course.value, ...(laterLegs.value ?? [])].flatMap(({ steps }) => steps);
});

/** Milliseconds between repaints of the progress bar. Each one takes time from the protocol. */
const REPAINT = 250;

let runner: TripRunner | undefined;
let finder: DetourFinder | undefined;

export function detourFinder(): DetourFinder {
  finder ??= new DetourFinder();
  return finder;
}

/** Fetches all the code that a trip, its result and a drive need, so that no request can follow from a result. */
export async function prepare(): Promise<TripRunner> {
  runner ??= new TripRunner();
  detourFinder();
  for (const map of maps.value) runner.open(map);
  await loadTranslations();
  return runner;
}

/** Begins a trip on the open maps. It reports progress by itself, and leaves showing the outcome to the caller. */
export async function begin(
  ends: Pick<Question, 'from' | 'via' | 'to' | 'follow' | 'trips' | 'isHeld'>,
  [origin, goal]: readonly City[],
  onNews: (news: News) => void,
): Promise<RunningTrip> {
  const highways = opened.value?.highways;
  const between =
    origin !== goal && highways && listing.value
      ? { map: goal.entry.hash, highways: highways.entry.hash, listing: listing.value }
      : undefined;
  const question = {
    ...ends,
    server: serverAddress,
    token: token.value.trim(),
    map: origin.entry.hash,
    between,
    zones: zoneConsent(),
  };
  let paintedAt = -Infinity;
  try {
    return (await prepare()).run(question, (news) => {
      if (news.kind === 'progress' && (news.period || performance.now() - paintedAt >= REPAINT)) {
        [progress.value, paintedAt] = [news, performance.now()];
      }
      onNews(news);
    });
  } catch (error) {
    return { outcome: Promise.resolve({ kind: 'failed', fault: faultOf(error) }), steer: () => undefined };
  }
}

export function show(state: TripState): void {
  [litStep.value, progress.value, trip.value] = [null, null, state];
}
