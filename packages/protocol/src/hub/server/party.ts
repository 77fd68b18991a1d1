import { PnError } from '@pn/core';
import { offerKeys } from '@pn/ot';
import { keyOptions, recordSalt } from '../../trip/contexts.js';
import { beginOtSender, setUpPirServer } from '../../trip/set-up.js';
import type { TripContext } from '../../trip/suite.js';
import { frame, type Party } from '../../wire/frames.js';
import { HubDerivations } from '../derivations.js';
import type { HubLayout } from '../layout.js';
import { endsIn } from '../scan-layout.js';
import { BOTH, type BothSides, eachSide } from '../sides.js';
import { placesInZone } from '../tables.js';
import type { HubTerms } from '../terms.js';
import type { LoadedHubTables } from './load.js';
import { offerCircuit } from './offer.js';
import { answerScan, type Scan, type ScanHelpers } from './scan.js';
import { drawSecrets } from './secrets.js';

function* hearZones(layout: HubLayout): Party<BothSides<number>> {
  const receive = layout.zoneNames();
  if (receive.length === 0) return eachSide(() => 0);
  const [[named]] = yield { receive };
  if (named.some((zone) => zone >= layout.index.zones.count))
    throw new PnError('bad-message', 'the client named a zone that the map does not have');
  return eachSide((_, i) => named[i]);
}

/** The server's side of a trip, after the handshake. Of what the client sends, it branches only on the zones. */
export function* setUpHubServer(
  context: TripContext<HubTerms>,
  layout: HubLayout,
  tables: LoadedHubTables,
  helpers?: ScanHelpers,
): Party<Party<void>> {
  const restOfOt = yield* beginOtSender(context, layout.transfers);
  const { pir, publicKeys } = yield* setUpPirServer(layout.pir, layout.shapes);
  const scanner = { layout, tables, pir };
  const ot = yield* restOfOt;

  // These are made while the client rehearses.
  const derive = new HubDerivations(context);
  const secrets = drawSecrets(layout, tables, derive, context.random);

  function* exchanges(): Party<void> {
    const zones = yield* hearZones(layout);
    const scan = layout.between(zones);
    const [requests, endQueries] = yield { receive: [scan.keyChoice(), scan.fetch('ends')] };
    const offers = BOTH.map((side, i) =>
      offerKeys(ot, requests[i], endsIn(scan.sides[side]), keyOptions(context, side, 0)),
    );
    const encryption = eachSide((side, i) => ({
      ...secrets[side],
      salt: recordSalt(context),
      endKeys: offers[i].keys,
      places: placesInZone(tables[side], layout.index[side], scan.sides[side].zone),
    }));
    const common = { terms: context.parameters, publicKeys, zones, encryption };
    const answer = (database: Scan['database'], queries: readonly Uint8Array[]) =>
      answerScan(scanner, { ...common, database, queries: eachSide((_, i) => queries[i]) }, helpers);

    const records = yield* answer('ends', endQueries);
    yield {
      send: [frame('keys', ...offers.map(({ response }) => response)), frame('records', ...records)],
      completes: 1,
    };

    const [[choice]] = yield { receive: [layout.choice()] };
    const { labels, circuit } = offerCircuit({ context, layout, tables, secrets, derive, ot }, choice);
    yield { send: [frame('labels', labels), frame('circuits', circuit)], completes: 2 };

    const [coreQueries] = yield { receive: [scan.fetch('core')] };
    const slots = yield* answer('core', coreQueries);
    yield { send: [frame('records', ...slots)], completes: 3 };
  }
  return exchanges();
}
