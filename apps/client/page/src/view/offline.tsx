import { CloudOff, HardDriveDownload } from 'lucide-preact';
import {
  candidate,
  forgetKept,
  isOffline,
  keeping,
  keepOpenMap,
  keptNames,
  mayKeep,
} from '../offline/keeping.js';
import { bytesOf } from '../offline/kept-maps.js';
import { openMap } from '../state/edit.js';
import { routeOnPublicSpeeds } from '../state/public-speeds.js';
import { mapName } from '../state/server.js';
import { trip } from '../state/trip.js';
import { isolate, size } from '../text/format.js';
import { OFFLINE } from '../text/offline.js';
import { Disclosure } from './disclosure.js';

/** Says when the server is not behind what is shown, and offers a route without it when it is lost. */
export function OfflineNotice() {
  const state = trip.value;
  if (state.kind === 'failed' && state.fault.code === 'connection')
    return (
      <div class="card">
        <button type="button" class="button" onClick={routeOnPublicSpeeds}>
          {OFFLINE.offer}
        </button>
      </div>
    );
  const isPublic = state.kind === 'done' && state.isPublic;
  if (!isPublic && !(isOffline.value && state.kind === 'idle')) return null;
  return (
    <section class="card problem">
      <h2>
        <CloudOff /> {isPublic ? OFFLINE.publicRoute : OFFLINE.offline}
      </h2>
      <p>{isPublic ? OFFLINE.noTraffic : OFFLINE.works}</p>
      <button type="button" class="button" onClick={() => openMap()}>
        {OFFLINE.retry}
      </button>
    </section>
  );
}

/** Keeps the open map on the device, or forgets it. */
export function KeepOffer() {
  const name = mapName.value;
  const isKept = name !== undefined && keptNames.value.includes(name);
  if (!mayKeep || !(isKept || candidate.value)) return null;
  const bytes = isolate(size(bytesOf(candidate.value?.files ?? [])));
  return (
    <Disclosure
      icon={<HardDriveDownload />}
      title={OFFLINE.title}
      subtitle={isKept ? OFFLINE.kept : OFFLINE.notKept}
    >
      <p>{OFFLINE.explanation}</p>
      <button
        type="button"
        class="button"
        aria-busy={keeping.value === 'working'}
        onClick={() => (isKept ? forgetKept(name) : keepOpenMap())}
      >
        {isKept ? OFFLINE.forget : OFFLINE.keep(bytes)}
      </button>
      <p class="hint" aria-live="polite">
        {keeping.value === 'failed' && OFFLINE.failed}
      </p>
    </Disclosure>
  );
}
