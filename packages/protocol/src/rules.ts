// What the arguments of both parties must be.
import { is } from '@pn/core/internal';
import { GRAPH, MAP_HASH } from '@pn/graph/internal';

export const TRANSPORT = is.madeBy(
  'what socketTransport or transportPair gives',
  is.methods('send', 'receive', 'close'),
);
export const CLOCK = is.methods('now', 'sleepUntil');
export const TRIP_MAP = is.options({ index: is.bytes }, { graph: GRAPH, hash: MAP_HASH });
export const SUITE = is.madeBy('hub, lean or ndss16 of @pn/protocol', is.methods('openClient', 'openServer'));
export const PIR = is.madeBy('ringPir or what paillierPir gives', is.methods('createClient', 'createServer'));

const EITHER_PARTY = { arrivalTime: is.flag, patience: is.amount, random: is.callback, clock: CLOCK };

export const CLIENT_OPTIONS = is.options({
  ...EITHER_PARTY,
  suite: SUITE,
  pir: PIR,
  token: is.text,
  detours: is.flag,
});

export const DETOURS = is.options(
  { newDestination: is.flag },
  { period: is.anyNumber, resetRounds: is.anyNumber, duration: is.anyNumber },
);

export const SERVER_OPTIONS = is.options(
  {
    ...EITHER_PARTY,
    suites: is.listOf(SUITE),
    pir: is.callback,
    tables: is.callback,
    hubTables: is.callback,
    onRound: is.callback,
    detours: DETOURS,
  },
  { map: TRIP_MAP },
);

export const RUN_OPTIONS = is.options({
  onProgress: is.callback,
  onHops: is.callback,
  reroute: is.callback,
  allowances: is.options({ onHops: is.amount, reroute: is.amount }),
});

const TERMS = {
  rank: is.count,
  productBits: is.count,
  longestPath: is.count,
  spare: is.fields({ rounds: is.count, columns: is.count }),
};

export const TABLE_TERMS = is.fields(TERMS);

export const TABLES = is.fields({
  ...TERMS,
  version: is.count,
  updatedAt: is.count,
  sources: is.builtIn('Int16Array'),
  destinations: is.builtIn('Int16Array'),
  exitTimes: is.numbers,
});
