import { ShieldCheck } from 'lucide-preact';
import { openMap } from '../state/edit.js';
import { ALL_CITIES, listing, mapName } from '../state/server.js';
import { isBusy, tracking } from '../state/trip.js';
import { narrator } from '../state/wording.js';
import { FIELDS } from '../text/fields.js';
import { Announcement } from './details.js';
import { EndsForm } from './ends-form.js';
import { MapPane } from './map-pane.js';
import { NextTurn } from './next-turn.js';
import { Notice } from './sharing.js';
import { Sheet } from './sheet.js';

function MapPicker() {
  const maps = listing.value?.maps ?? [];
  if (maps.length < 2) return <bdi class="map-name">{mapName.value}</bdi>;
  return (
    <select
      aria-label={FIELDS.map}
      autocomplete="off"
      value={mapName.value}
      disabled={isBusy.value}
      onChange={({ currentTarget }) => openMap(currentTarget.value)}
    >
      {maps.map(({ name }) => (
        <option key={name} value={name}>
          {name}
        </option>
      ))}
      {listing.value?.intercity && <option value={ALL_CITIES}>{FIELDS.betweenCities}</option>}
    </select>
  );
}

/** The two ends, or during a drive the next turn. */
function Top() {
  if (tracking.value && narrator.value)
    return (
      <>
        <h1 class="unseen">{FIELDS.title}</h1>
        <NextTurn tracking={tracking.value} narrator={narrator.value} />
      </>
    );
  return (
    <div class="question">
      <header>
        <h1>
          <ShieldCheck /> {FIELDS.title}
        </h1>
        <MapPicker />
      </header>
      <EndsForm />
    </div>
  );
}

export function App() {
  return (
    // A browser's translator would send the street names of the route to its maker.
    <main class="app" translate={false}>
      <Top />
      <Announcement />
      <Sheet />
      <MapPane />
      <Notice />
    </main>
  );
}
