import { systemRandom as random } from '@pn/core';
import { offerExtension } from '@pn/ot';
import { ringPir } from '@pn/pir';
import { systemClock } from '../../trip/clock.js';
import { otOptions } from '../../trip/contexts.js';
import { rehearse } from '../../trip/pacing.js';
import type { TripMap } from '../../trip/terms.js';
import type { HubIndex } from '../index-file.js';
import { HubLayout } from '../layout.js';
import { EXCHANGES, HOP_STEP } from '../terms.js';
import { setUpHubClient } from './party.js';

/** The true terms come only with a trip. These are near those of a city, which is all that the compiler needs. */
const LIKELY_TERMS = {
  rounds: EXCHANGES,
  detours: null,
  localHops: 2 * HOP_STEP,
  coreHops: 4 * HOP_STEP,
  arrivalTime: false,
  version: 0,
  updatedAt: 0,
};

/** A client's set-up and rounds against made-up answers. Its keys are thrown away, and so are the delays that it finds. */
export function dryRun({ graph }: TripMap, index: HubIndex): void {
  const parameters = { ...LIKELY_TERMS, indexHash: index.hash };
  const layout = new HubLayout(index, parameters, ringPir);
  if (!layout.isWithinLimits) return;
  const context = { id: random(index.hash.length), graph, parameters, random };
  const party = setUpHubClient(context, layout);
  let step = party.next([]);
  while (!step.done) {
    const { receive = [] } = step.value;
    // Only the offer is checked: it must hold points of the group.
    step = party.next(
      receive.map(({ type, sizes }) =>
        type === 'ot-offer'
          ? [offerExtension(layout.transfers, otOptions(context)).offer]
          : sizes.map((size) => random(size)),
      ),
    );
  }
  rehearse(step.value, context, systemClock);
}
