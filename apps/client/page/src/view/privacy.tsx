import type { Directions, TripStats } from '@pn/client/browser';
import { EyeOff } from 'lucide-preact';
import { listing } from '../state/server.js';
import { hasZones, zonesAmong } from '../state/zones.js';
import { isolate, listed, measure, number, size } from '../text/format.js';
import { PRIVACY } from '../text/privacy.js';
import { VISIBLE } from '../text/visible.js';
import { ZONES } from '../text/zones.js';
import { Coded } from './coded.js';
import { Disclosure } from './disclosure.js';

const figuresOf = ({ rounds, bytesUp, bytesDown }: TripStats) =>
  PRIVACY.figures(rounds, isolate(size(bytesUp)), isolate(size(bytesDown)));

/** With zones, a trip's size depends on which they are. */
function accountOf(stats: TripStats | undefined, zones: readonly string[]): string {
  if (!stats) return hasZones.value ? ZONES.learns : PRIVACY.answers;
  if (zones.length > 0) return `${ZONES.named(listed(zones))} ${figuresOf(stats)}.`;
  return PRIVACY.answered(isolate(measure(stats.seconds, 'second', 1)));
}

/** What the server learns. With a trip's figures, what it learnt of that trip. */
export function Privacy({ directions }: { directions?: Directions }) {
  const { stats, zones: trips = [] } = directions ?? {};
  const zones = zonesAmong(trips).map(({ zone }) => number(zone.number));
  const before = hasZones.value ? ZONES.canSee : PRIVACY.notEnds;
  return (
    <Disclosure
      icon={<EyeOff />}
      title={stats ? PRIVACY.saw : PRIVACY.canSee}
      subtitle={zones.length > 0 ? ZONES.onlyZones(zones.length) : stats ? figuresOf(stats) : before}
    >
      <p>{accountOf(stats, zones)}</p>
      {stats?.suite === 'hub' && (
        <p>
          <Coded text={PRIVACY.hub} />
        </p>
      )}
      <h3>{VISIBLE.heading}</h3>
      <ul>
        <li>{VISIBLE.address}</li>
        <li>{VISIBLE.map}</li>
        {hasZones.value && <li>{VISIBLE.zones}</li>}
        <li>{VISIBLE.trips}</li>
        <li>{VISIBLE.page}</li>
        <li>{VISIBLE.speed}</li>
        {listing.value?.tokenRequired && <li>{VISIBLE.token}</li>}
        <li>{VISIBLE.leaving}</li>
      </ul>
      <p>
        <Coded text={PRIVACY.trust} />
      </p>
    </Disclosure>
  );
}
