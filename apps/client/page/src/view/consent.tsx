import type { City } from '@pn/client/browser';
import { extentOf } from '@pn/client/internal';
import { printable } from '@pn/core';
import { Eye } from 'lucide-preact';
import { consent } from '../state/ask.js';
import { cities } from '../state/server.js';
import { CITIES } from '../text/cities.js';
import { isolate, measure, number } from '../text/format.js';

const nameOf = ({ entry }: City) => isolate(printable(entry.name));

function Extent({ city }: { city: City }) {
  const { across, along, corners, rivals } = extentOf(city, cities.value);
  return (
    <p class="quiet">
      {nameOf(city)}: {CITIES.size(city.entry.junctions, number(across, 1), measure(along, 'kilometer', 1))}
      {CITIES.corners(isolate(corners[0]), isolate(corners[1]))}.{' '}
      {rivals > 0 && <strong>{CITIES.overlaps(rivals)}</strong>}
    </p>
  );
}

/** Shown before a trip whose ends pick its maps, since the server sees which maps a trip runs on. */
export function Consent({ from, to }: { from: City; to: City }) {
  return (
    <section class="card consent" role="status">
      <h2>
        <Eye /> {from === to ? CITIES.one : CITIES.two}
      </h2>
      <p>{from === to ? CITIES.within(nameOf(from)) : CITIES.between(nameOf(from), nameOf(to))}</p>
      {[...new Set([from, to])].map((city) => (
        <Extent key={city.entry.name} city={city} />
      ))}
      <button type="button" class="button primary" onClick={consent}>
        {CITIES.agree}
      </button>
    </section>
  );
}
