import type { TripZones, Zone } from '@pn/client/browser';
import { printable } from '@pn/core';
import { Eye } from 'lucide-preact';
import { consent } from '../state/ask.js';
import { nameOf, roles } from '../state/ends.js';
import { hostHas } from '../state/host.js';
import { cities } from '../state/server.js';
import { isSameZone, zonesAmong } from '../state/zones.js';
import { CITIES } from '../text/cities.js';
import { isolate, listed, measure, number } from '../text/format.js';
import { ZONES } from '../text/zones.js';
import { Coded } from './coded.js';

/** The places for which a zone is named. A stop near a border may be reached in one zone and left in the next. */
function placesIn(zone: Zone, trips: readonly TripZones[]): string {
  if (cities.value.length > 1) return isolate(printable(zone.map));
  const holds = (index: number) =>
    [trips[index - 1]?.to, trips[index]?.from].some((each) => each && isSameZone(each, zone));
  return listed(roles.value.filter((_, index) => holds(index)).map(nameOf));
}

function Row({ zone, trips }: { zone: Zone; trips: readonly TripZones[] }) {
  const [across, along] = zone.size.map((metres) => metres / 1000);
  return (
    <li>
      <b>{ZONES.zone(zone.number, zone.of)}</b> · {placesIn(zone, trips)}
      <small>
        {CITIES.size(zone.junctions, number(across, 1), measure(along, 'kilometer', 1))}
        {zone.towns.length > 0 && ` · ${listed(zone.towns.map(isolate))}`}
      </small>
    </li>
  );
}

/** Shown before a journey's first trip, with every zone that any of its trips would name. */
export function ZoneConsent({ trips }: { trips: readonly TripZones[] }) {
  return (
    <section class="card consent" role="status">
      <h2>
        <Eye /> {ZONES.title}
      </h2>
      <p>{ZONES.learns}</p>
      <ul class="zones">
        {zonesAmong(trips).map(({ zone }) => (
          <Row key={`${zone.map} ${zone.number}`} zone={zone} trips={trips} />
        ))}
      </ul>
      {!hostHas('pin') && (
        <small>
          <Coded text={ZONES.unpinned} />
        </small>
      )}
      <button type="button" class="button primary" onClick={consent}>
        {ZONES.agree}
      </button>
    </section>
  );
}
