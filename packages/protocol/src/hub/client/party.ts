import { concatBytes } from '@pn/core';
import { type CorrelatedOtReceiver, chooseKey, dealOts } from '@pn/ot';
import type { PirClient } from '@pn/pir';
import { keyOptions } from '../../trip/contexts.js';
import type { Ends, Stretch } from '../../trip/ends.js';
import { beginOtReceiver, setUpPirClient } from '../../trip/set-up.js';
import type { Findings, Rounds, TripClient, TripContext } from '../../trip/suite.js';
import { frame, type Party } from '../../wire/frames.js';
import { hubCircuit } from '../circuit.js';
import { HubDerivations } from '../derivations.js';
import { type HubLayout, MESSAGE_BYTES } from '../layout.js';
import { followPieces, piecesOf, timeOf, withCount } from '../route.js';
import { endsIn } from '../scan-layout.js';
import { BOTH, eachSide } from '../sides.js';
import type { HubTerms } from '../terms.js';
import { fetchEnd } from './end.js';
import { findHub } from './hub-finding.js';

/** The client's secrets for a trip. */
interface Keys {
  readonly ot: CorrelatedOtReceiver;
  readonly pir: PirClient;
}

/** The three exchanges. What they send and wait for follows from the layout and the two zones alone, and nothing in them can fail. */
function hubRounds(context: TripContext<HubTerms>, layout: HubLayout, { ot, pir }: Keys, ends: Ends): Rounds {
  const { graph, parameters } = context;
  const { start, destination } = ends;
  let route: Stretch = { start, destination, exits: [], arrived: false };

  function* exchanges(): Party<Findings> {
    const derive = new HubDerivations(context);
    const own = [start, destination];
    const junctions = { source: graph.junctionOf[start], destination };
    const zones = eachSide((side) => layout.index.zones.zoneOf(junctions[side]));
    const scan = layout.between(zones);
    const keyChoices = BOTH.map((side, i) => {
      const scanned = scan.sides[side];
      return chooseKey(ot, endsIn(scanned), own[i] - scanned.zone.first, keyOptions(context, side, 0));
    });
    const fetches = BOTH.map((side, i) =>
      fetchEnd({ side, end: own[i], layout, scanned: scan.sides[side], derive, pir }),
    );
    const [keys, blocks] = yield {
      send: [
        ...layout.zoneNames().map(({ type }) => frame(type, Uint8Array.of(zones.source, zones.destination))),
        frame('key-choice', ...keyChoices.map(({ request }) => request)),
        frame('fetch', ...fetches.map(({ query }) => query)),
      ],
      receive: [scan.keys(), scan.records('ends')],
      work: 'ends',
      completes: 1,
    };

    const records = fetches.map(({ open }, i) => open(blocks[i], keyChoices[i].open(keys[i])));
    const choice = ot.chooseCorrelated(concatBytes(records.map(({ bits }) => bits)), MESSAGE_BYTES);
    const [[response], [circuit]] = yield {
      send: [frame('choice', choice.request)],
      receive: [layout.labels(), layout.circuit()],
      work: 'hub',
      completes: 2,
    };

    const given = { messages: choice.open(response), tags: records.map(({ tag }) => tag), circuit };
    const outcome = findHub(context, derive, layout.index, given);
    const cores = records.map(({ fetchCore }) => fetchCore(outcome));
    const [slots] = yield {
      send: [frame('fetch', ...cores.map(({ query }) => query))],
      receive: [scan.records('core')],
      work: 'core',
      completes: 3,
    };

    const pieces = piecesOf(
      eachSide((_, i) => {
        const { local, core } = cores[i].open(slots[i]);
        return { local: withCount(local, parameters.localHops), core: withCount(core, parameters.coreHops) };
      }),
      parameters,
    );
    route = followPieces(graph, ends, pieces);
    // A turn with no frames, so that a caller who goes on to another trip does so after a fixed delay too.
    yield { work: 'route' };
    return {
      liveSeconds: parameters.arrivalTime && route.arrived ? timeOf(pieces) / 10 : null,
      legs: [{ firstRound: 0, version: parameters.version, updatedAt: parameters.updatedAt }],
    };
  }
  return { party: exchanges(), stretches: () => [route] };
}

export function* setUpHubClient(context: TripContext<HubTerms>, layout: HubLayout): Party<TripClient> {
  const { graph, random } = context;
  const restOfOt = yield* beginOtReceiver(context, layout.transfers);
  // The keys and the circuit are made while the server's challenge is on its way.
  const pir = yield* setUpPirClient(layout.pir, layout.shapes, random);
  hubCircuit(layout.index);
  const ot = yield* restOfOt;
  return {
    maxHops: 2 * (context.parameters.localHops + context.parameters.coreHops),
    // Each turn runs once, so a delay that is a little long costs less than more passes would.
    rehearsals: 2,
    rehearsal() {
      const understudy = { ot: dealOts(layout.transfers, random).receiver, pir };
      return hubRounds(context, layout, understudy, { start: 0, destination: graph.junctions - 1 }).party;
    },
    start: (ends) => hubRounds(context, layout, { ot, pir }, ends),
  };
}
