import type { Fix } from '@pn/client/browser';
import { distanceBetween, type Position } from '@pn/graph';
import { batch, computed, signal } from '@preact/signals';
import { layOut, layOutLegs, pointAt } from '../drive/course.js';
import {
  moveTo,
  passStop,
  setOff,
  startAfresh,
  type Tracking,
  takeDetour,
  takeServed,
} from '../drive/tracking.js';
import { POSITION } from '../text/position.js';
import { locateDevice, stayOpen, watchDevice } from './device.js';
import { areSame, ends, isOnMap, placesOf, type Role, roles } from './ends.js';
import { isRefreshing, refresh, runRefreshes, steerRefreshes } from './refresh.js';
import { listing, maps } from './server.js';
import { speakDuring } from './speech.js';
import { detourFinder, isBusy, litStep, show, tracking, trip } from './trip.js';

/** Where to show the car, during a drive. On course it keeps to the line and points along it, which a device's noise would not. */
export const car = computed((): Fix | null => {
  const state = tracking.value;
  if (!state?.car) return null;
  return state.course && state.status === 'on course' ? pointAt(state.course, state.along) : state.car;
});
/** What to do about a device that gives no usable position. */
export const positionAdvice = signal('');
/** Whether the last search for a way back found none. */
export const isStranded = signal(false);

/** The ends that cannot be changed just now. */
export const lockedRoles = computed((): readonly Role[] => {
  if (trip.value.kind !== 'following') return [];
  return isRefreshing.value && listing.value?.detours?.newDestination ? ['from'] : roles.value;
});

const goalsNow = () => placesOf({ ...ends.value, from: { text: '' } });

/** A drive that was ended short of its goals. It can go on without the server. */
const unfinished = signal<{ readonly state: Tracking; readonly goals: readonly Position[] } | null>(null);
export const canResume = computed(() => !!unfinished.value && areSame(unfinished.value.goals, goalsNow()));

/** Metres. A car that stands away from every street is off any route, and needs no new one until it moves. */
const MOVED = 20;

interface Drive {
  /** The stops, and then the destination. */
  goals: readonly Position[];
  readonly formerGoals: Position[];
  /** Where the last search for a way back began. */
  soughtAt?: Position;
  isSeeking?: boolean;
  close(): void;
}

let drive: Drive | undefined;

const nextGoal = ({ goals }: Drive) => goals[tracking.value?.passed ?? 0];

function update(change: (state: Tracking) => Tracking): void {
  if (!drive || !tracking.value) return;
  const next = change(tracking.value);
  if (next.status === 'on course' || next.passed !== tracking.value.passed) drive.soughtAt = undefined;
  batch(() => {
    if (next.course !== tracking.value?.course) litStep.value = null;
    tracking.value = next;
  });
  if (next.status === 'off course' && next.car) seekWayBack(drive, next.car);
}

async function seekWayBack(own: Drive, from: Fix): Promise<void> {
  if (own.isSeeking || (own.soughtAt && distanceBetween(own.soughtAt, from) < MOVED)) return;
  const goal = nextGoal(own);
  own.isSeeking = true;
  own.soughtAt = from;
  const steps = await detourFinder().find(from, goal);
  own.isSeeking = false;
  if (own !== drive) return;
  isStranded.value = !steps;
  update((state) => (steps && goal === nextGoal(own) ? takeDetour(state, layOut(steps)) : state));
}

/** Not through `setEnd`, which would ask for a route. */
function startFrom({ lat, lon }: Position, passed = 0): void {
  const { via, to } = ends.value;
  ends.value = { via: via.slice(passed), to, from: { text: POSITION.own, position: { lat, lon } } };
}

function routeInHand(): Tracking {
  if (trip.value.kind === 'done')
    return setOff(...layOutLegs(trip.value.directions.steps, trip.value.directions.liveDuration));
  const { served, course, later = [] } = (canResume.value && unfinished.value?.state) || {};
  return { ...setOff(served, ...later), course };
}

/** Guides a drive along the route in hand. It says nothing to the server. */
export function startDriving(): void {
  if (!ends.value.to.position || isBusy.value) return;
  ends.value = { ...ends.value, via: ends.value.via.filter(({ position }) => position) };
  const goals = goalsNow();
  const before = trip.value;
  detourFinder().open(maps.value);
  batch(() => {
    tracking.value = routeInHand();
    positionAdvice.value = '';
    isStranded.value = false;
    refresh.value = { kind: 'off' };
    show({ kind: 'following' });
  });
  const releases = [
    stayOpen(),
    speakDuring(),
    watchDevice(
      (reading) => {
        positionAdvice.value = '';
        steerRefreshes({ kind: 'position', fix: reading });
        update((state) => moveTo(state, reading));
      },
      (advice) => {
        positionAdvice.value = advice;
      },
    ),
  ];
  const close = () => {
    for (const release of releases) release();
    const last = tracking.value?.car ?? null;
    const hasMoved = last !== null && isOnMap(last);
    if (hasMoved) startFrom(last, tracking.value?.passed);
    show(hasMoved || !areSame(goals, goalsNow()) ? { kind: 'idle' } : before);
  };
  drive = { goals, formerGoals: [], close };
}

/** `startDriving`, with trips on the server's clock beside it. */
export async function startWithRefreshes(): Promise<void> {
  const fix = await locateDevice();
  if (typeof fix === 'string' || !isOnMap(fix)) {
    positionAdvice.value = typeof fix === 'string' ? fix : POSITION.outside;
    return;
  }
  if (isBusy.value) return;
  if (!ends.value.from.position) startFrom(fix);
  startDriving();
  const own = drive;
  if (!own) return;
  // The watch may say nothing until the car moves.
  update((state) => moveTo(state, fix));
  await runRefreshes(fix, nextGoal(own), (steps) => {
    // A trip that was under way when the destination changed still leads to the old one.
    const [end] = steps[steps.length - 1].coordinates;
    if (
      own.formerGoals.every((former) => distanceBetween(end, nextGoal(own)) <= distanceBetween(end, former))
    )
      update((state) => takeServed(state, layOut(steps)));
  });
}

/** Gives the drive a new destination: at once on public speeds, and from the server at the next refresh. */
export function redirect(position?: Position): void {
  if (!drive || !position || position === nextGoal(drive)) return;
  drive.formerGoals.push(nextGoal(drive));
  drive.goals = [position];
  drive.soughtAt = undefined;
  steerRefreshes({ kind: 'destination', position });
  update(startAfresh);
}

export const skipStop = (): void => update(passStop);

/** Not while refreshes run: the server would see those stop, so that is a choice of its own. */
export function endDrive(): void {
  const own = drive;
  if (!own || isRefreshing.value) return;
  drive = undefined;
  batch(() => {
    const state = tracking.value;
    unfinished.value =
      state && state.status !== 'arrived' ? { state, goals: own.goals.slice(state.passed) } : null;
    own.close();
    tracking.value = null;
    positionAdvice.value = '';
  });
}
