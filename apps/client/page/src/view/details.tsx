import { isOffline } from '../offline/keeping.js';
import { ask, isOvertaken } from '../state/ask.js';
import { openRole, sortOf } from '../state/ends.js';
import { canResume, lockedRoles, startDriving } from '../state/follow.js';
import { loadFault, opened } from '../state/server.js';
import { progress, tracking, trip } from '../state/trip.js';
import { narrator } from '../state/wording.js';
import { ASKING } from '../text/asking.js';
import { DRIVING } from '../text/driving.js';
import { isolate } from '../text/format.js';
import { OFFLINE } from '../text/offline.js';
import { Consent } from './consent.js';
import { Driving } from './driving.js';
import { KeepOffer, OfflineNotice } from './offline.js';
import { PlaceField } from './place-field.js';
import { JourneyPlaces, SavedPlaces } from './places.js';
import { Privacy } from './privacy.js';
import { Problem } from './problem.js';
import { RefreshOffer } from './refresh.js';
import { Speeds } from './speeds.js';
import { Steps } from './steps.js';
import { Extras, Summary } from './summary.js';
import { ZoneConsent } from './zone-consent.js';

function Welcome() {
  if (!opened.value) return <p class="card quiet">{ASKING.downloading}</p>;
  return (
    <section class="card">
      <h2>{openRole.value ? ASKING.where[sortOf(openRole.value)] : ASKING.ready}</h2>
      {openRole.value ? (
        !isOffline.value && <p class="quiet">{ASKING.welcome}</p>
      ) : (
        <button type="button" class="button primary" onClick={ask}>
          {ASKING.ask}
        </button>
      )}
      {!isOffline.value && <Speeds />}
    </section>
  );
}

/** It needs no server, so it is offered beside a failure too. */
function Resume() {
  if (!canResume.value) return null;
  return (
    <div class="card">
      <button type="button" class="button" onClick={startDriving}>
        {DRIVING.resume}
      </button>
    </div>
  );
}

function Running() {
  const { done = 0, rounds } = progress.value ?? {};
  return (
    <section class="card">
      <div class="spread">
        <h2>{ASKING.asking}</h2>
        <span class="quiet count">{rounds ? ASKING.round(done, rounds) : ASKING.settingUp}</span>
      </div>
      {/* Never indeterminate, since that animation would take time from the protocol. */}
      <progress aria-label={ASKING.rounds} value={done} max={rounds ?? 1} />
      <p class="quiet">{isOvertaken.value ? ASKING.overtaken : ASKING.alike}</p>
    </section>
  );
}

/** What a screen reader is told. Problems announce themselves. */
function announcement(): string {
  if (trip.value.kind === 'running') return trip.value.isPublic ? OFFLINE.finding : ASKING.asking;
  if (trip.value.kind !== 'done' || !narrator.value) return '';
  const { route, steps } = trip.value.directions;
  return ASKING.found(isolate(narrator.value.distance(route.distance)), steps.length);
}

export const Announcement = () => (
  <p class="unseen" role="status">
    {announcement()}
  </p>
);

export function Details() {
  const state = trip.value;
  const words = narrator.value;
  if (loadFault.value) return <Problem fault={loadFault.value} isLoading />;
  return (
    <>
      {state.kind === 'idle' && <Welcome />}
      {state.kind === 'consent' && <Consent from={state.from} to={state.to} />}
      {state.kind === 'zones' && <ZoneConsent trips={state.trips} />}
      {state.kind === 'running' &&
        (state.isPublic ? <p class="card quiet">{OFFLINE.finding}</p> : <Running />)}
      {state.kind === 'failed' && <Problem fault={state.fault} />}
      {opened.value && <OfflineNotice />}
      {(state.kind === 'idle' || state.kind === 'failed') && <Resume />}
      {tracking.value && words && <Driving tracking={tracking.value} narrator={words} />}
      {tracking.value && !lockedRoles.value.includes('to') && (
        <search class="ends redirect">
          <PlaceField of="to" />
        </search>
      )}
      {state.kind === 'done' && words && <Summary directions={state.directions} narrator={words} />}
      <RefreshOffer />
      {state.kind === 'done' && words && (
        <>
          <Steps steps={state.directions.steps} narrator={words} />
          <Extras directions={state.directions} narrator={words} />
        </>
      )}
      {['idle', 'done', 'failed'].includes(state.kind) && opened.value && (
        <>
          <JourneyPlaces />
          <SavedPlaces />
          <KeepOffer />
        </>
      )}
      <Privacy directions={state.kind === 'done' && !state.isPublic ? state.directions : undefined} />
      {ASKING.translation && <small class="translation">{ASKING.translation}</small>}
    </>
  );
}
