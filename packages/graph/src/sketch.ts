import { check, is } from '@pn/core/internal';
import type { RoadNetwork, Way } from './network.js';

/** A network whose ways need only their nodes and speeds, and which need not list restrictions. */
export interface NetworkSketch
  extends Pick<RoadNetwork, 'nodes'>,
    Partial<Pick<RoadNetwork, 'restrictions' | 'extras'>> {
  readonly ways: readonly (Partial<Way> & Pick<Way, 'nodes' | 'forwardSpeed' | 'backwardSpeed'>)[];
}

const UNNAMED = {
  roadClass: 'unclassified',
  name: '',
  ref: '',
  signpost: '',
  ramp: false,
  roundabout: false,
  tunnel: false,
  destinationOnly: false,
} as const;
const OPTIONAL = Object.keys(UNNAMED) as (keyof typeof UNNAMED)[];

// Ranges and choices are checked where the network is cut into links.
const NODES = is.listOf(is.fields({ id: is.nullable(is.text), lat: is.anyNumber, lon: is.anyNumber }));
const DIRECTION = is.fields({
  turnLanes: is.listOf(is.array),
  signpost: is.text,
  exitNumbers: is.text,
  closedWhen: is.text,
});
const DETAIL = is.once(
  is.fields({ circular: is.flag, pronunciation: is.text, forward: DIRECTION, backward: DIRECTION }),
);
const WAYS = is.listOf(
  is.options(
    {
      ...Object.fromEntries(OPTIONAL.map((key) => [key, UNNAMED[key] === false ? is.flag : is.text])),
      detail: DETAIL,
    },
    { nodes: is.array, forwardSpeed: is.anyNumber, backwardSpeed: is.anyNumber },
  ),
);
const RESTRICTION = { kind: is.oneOf('no', 'only'), path: is.array };
const EXTRAS = is.options({
  sideNodes: NODES,
  sideWays: WAYS,
  marks: is.listOf(is.options({ text: is.text })),
  timedRestrictions: is.listOf(is.fields({ ...RESTRICTION, when: is.text })),
  drivingSide: is.oneOf('left', 'right'),
  timeZone: is.text,
});
const NETWORK = is.options(
  { restrictions: is.listOf(is.fields(RESTRICTION)), extras: EXTRAS },
  { nodes: NODES, ways: WAYS },
);

function completeWay(way: NetworkSketch['ways'][number]): Way {
  const lacking = OPTIONAL.filter((key) => way[key] === undefined);
  if (lacking.length === 0) return way as Way;
  return { ...way, ...Object.fromEntries(lacking.map((key) => [key, UNNAMED[key]])) } as Way;
}

/** Checks the type of every field, and fills in those that were left out. */
export function completeNetwork(sketch: NetworkSketch): RoadNetwork {
  check('network', sketch, NETWORK);
  const { nodes, ways, restrictions = [], extras } = sketch;
  return {
    nodes,
    ways: ways.map(completeWay),
    restrictions,
    extras: extras && { ...extras, sideWays: extras.sideWays?.map(completeWay) },
  };
}
