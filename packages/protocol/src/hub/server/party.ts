import { PnError } from '@pn/core';
import { offerKeys } from '@pn/ot';
import { keyOptions } from '../../trip/contexts.js';
import { beginOtSender, setUpPirServer } from '../../trip/set-up.js';
import type { TripContext } from '../../trip/suite.js';
import { frame, type Party } from '../../wire/frames.js';
import { HubDerivations } from '../derivations.js';
import type { HubLayout } from '../layout.js';
import { endsIn } from '../scan-layout.js';
import { BOTH, type BothSides, eachSide } from '../sides.js';
import { SideDatabases } from './databases.js';
import type { LoadedHubTables } from './load.js';
import { offerCircuit } from './offer.js';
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
  context: TripContext,
  layout: HubLayout,
  tables: LoadedHubTables,
): Party<Party<void>> {
  const restOfOt = yield* beginOtSender(context, layout.transfers);
  const pir = yield* setUpPirServer(layout.pir, layout.shapes);
  const ot = yield* restOfOt;

  // These are made while the client rehearses.
  const derive = new HubDerivations(context);
  const secrets = drawSecrets(layout, tables, derive, context.random);

  function* exchanges(): Party<void> {
    const scan = layout.between(yield* hearZones(layout));
    const databases = eachSide(
      (side) => new SideDatabases(side, layout, scan.sides[side], tables, secrets[side], derive.cipher),
    );
    const [requests, endQueries] = yield { receive: [scan.keyChoice(), scan.fetch('ends')] };
    const offers = BOTH.map((side, i) =>
      offerKeys(ot, requests[i], endsIn(scan.sides[side]), keyOptions(context, side, 0)),
    );
    const records = BOTH.map((side, i) =>
      pir.answer(scan.sides[side].ends, endQueries[i], databases[side].ends(offers[i].keys)),
    );
    yield {
      send: [frame('keys', ...offers.map(({ response }) => response)), frame('records', ...records)],
      completes: 1,
    };

    const [[choice]] = yield { receive: [layout.choice()] };
    const { labels, circuit } = offerCircuit({ context, layout, tables, secrets, derive, ot }, choice);
    yield { send: [frame('labels', labels), frame('circuits', circuit)], completes: 2 };

    const [coreQueries] = yield { receive: [scan.fetch('core')] };
    const slots = BOTH.map((side, i) =>
      pir.answer(scan.sides[side].core, coreQueries[i], databases[side].core()),
    );
    yield { send: [frame('records', ...slots)], completes: 3 };
  }
  return exchanges();
}
