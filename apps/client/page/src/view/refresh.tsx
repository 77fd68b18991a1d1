import { scheduleFor } from '@pn/client/internal';
import { Navigation, RefreshCw } from 'lucide-preact';
import { ends } from '../state/ends.js';
import { positionAdvice, startWithRefreshes } from '../state/follow.js';
import { refresh, stopRefreshes } from '../state/refresh.js';
import { cities, listing } from '../state/server.js';
import { isBusy, progress } from '../state/trip.js';
import { hasZones } from '../state/zones.js';
import { DRIVING } from '../text/driving.js';
import { isolate, size, span } from '../text/format.js';
import { REFRESH } from '../text/refresh.js';
import { refreshOptions } from '../trip/offer.js';
import { Disclosure } from './disclosure.js';

const spanOf = (milliseconds: number) => isolate(span(milliseconds / 1000));

/** Offered before setting off, where the server allows detours and the journey has no stops. */
export function RefreshOffer() {
  const detours = listing.value?.detours;
  const { via, to } = ends.value;
  if (!detours || cities.value.length !== 1 || via.length > 0 || !to.position || isBusy.value) return null;
  // Its trips would leave a trail of zones.
  if (hasZones.value) return null;
  const { period, resetRounds, duration } = detours;
  const { entry } = cities.value[0];
  const schedule = listing.value && scheduleFor(listing.value, entry, refreshOptions(entry));
  const whole = schedule ? (schedule.trips - 1) * schedule.period : Math.max(duration, period * entry.rounds);
  return (
    <Disclosure icon={<RefreshCw />} title={REFRESH.title} subtitle={REFRESH.subtitle}>
      <p>
        {schedule
          ? REFRESH.byTrips(
              spanOf(schedule.period),
              schedule.trips,
              isolate(size(1e6 * Math.ceil(schedule.bytes / 1e6))),
            )
          : REFRESH.byResets(spanOf(period * resetRounds))}
      </p>
      <p>{REFRESH.fixedTime(spanOf(whole))}</p>
      <p>{REFRESH.drawing}</p>
      <button type="button" class="button primary" onClick={startWithRefreshes}>
        <Navigation /> {REFRESH.start}
      </button>
      <p class="hint" aria-live="polite">
        {positionAdvice.value}
      </p>
    </Disclosure>
  );
}

/** What the server hears of the drive. */
export function RefreshStatus() {
  const state = refresh.value;
  if (state.kind === 'failed')
    return <small role="status">{REFRESH.failed(isolate(state.fault.message))}</small>;
  if (state.kind !== 'running') return <small>{state.kind === 'off' ? DRIVING.unheard : REFRESH.over}</small>;
  const { done = 0, rounds = 1, period } = progress.value ?? {};
  const left = (rounds - done) * (period ?? listing.value?.detours?.period ?? 0);
  return (
    <div class="spread">
      <small>
        {state.hasMissed && `${REFRESH.missed} `}
        {progress.value ? REFRESH.runsFor(spanOf(left)) : REFRESH.settingUp} {REFRESH.warning}
      </small>
      <button type="button" class="button" onClick={stopRefreshes}>
        {REFRESH.stop}
      </button>
    </div>
  );
}
