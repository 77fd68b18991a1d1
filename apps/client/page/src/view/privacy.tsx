import type { TripStats } from '@pn/client/browser';
import { EyeOff } from 'lucide-preact';
import { listing } from '../state/server.js';
import { isolate, measure, size } from '../text/format.js';
import { PRIVACY } from '../text/privacy.js';
import { VISIBLE } from '../text/visible.js';
import { Coded } from './coded.js';
import { Disclosure } from './disclosure.js';

const figuresOf = ({ rounds, bytesUp, bytesDown }: TripStats) =>
  PRIVACY.figures(rounds, isolate(size(bytesUp)), isolate(size(bytesDown)));

/** What the server learns. With a trip's figures, what it learnt of that trip. */
export function Privacy({ stats }: { stats?: TripStats }) {
  return (
    <Disclosure
      icon={<EyeOff />}
      title={stats ? PRIVACY.saw : PRIVACY.canSee}
      subtitle={stats ? figuresOf(stats) : PRIVACY.notEnds}
    >
      <p>{stats ? PRIVACY.answered(isolate(measure(stats.seconds, 'second', 1))) : PRIVACY.answers}</p>
      {stats?.suite === 'hub' && (
        <p>
          <Coded text={PRIVACY.hub} />
        </p>
      )}
      <h3>{VISIBLE.heading}</h3>
      <ul>
        <li>{VISIBLE.address}</li>
        <li>{VISIBLE.map}</li>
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
