import { buildPublicMap, createTurnRouter, PLAIN_WAY, weighExits, weighTurns } from '@pn/graph';
import { randomNetwork, seededFractions, way } from '../../../test/random-network.js';
import { idsDriven } from './oracle.js';

export function detailedMapOf(network, changes = {}) {
  const { map, details } = buildPublicMap(network);
  return { ...map, details: { ...details, ...changes } };
}

/** A random town with signs, lanes and driveways, in which every other restriction holds only by day or by night. */
export function detailedNetwork(seed, options = {}) {
  const { network, speeds } = randomNetwork(seed, { side: 4, restrictions: 8, ...options });
  const fraction = seededFractions(`details ${seed}`);
  const pick = (items) => items[Math.floor(fraction() * items.length)];
  const direction = () => ({
    ...PLAIN_WAY.forward,
    lanes: pick([0, 2]),
    turnLanes: pick([[], [['left'], ['straight', 'right']]]),
    signpost: pick(['', 'Town']),
  });
  const ways = network.ways.map((each) => ({
    ...each,
    detail: { ...PLAIN_WAY, forward: direction(), backward: direction() },
  }));
  const marks = ways.flatMap(({ nodes }) =>
    fraction() < 0.4
      ? [
          {
            node: nodes[1],
            kind: pick(['signal', 'stop', 'give way', 'gate']),
            from: pick([undefined, nodes[0]]),
          },
        ]
      : [],
  );
  const gates = [...network.nodes.keys()].filter(() => fraction() < 0.2);
  const extras = {
    marks,
    sideNodes: gates.map((node) => ({
      ...network.nodes[node],
      id: `yard ${node}`,
      lat: network.nodes[node].lat + 0.0002,
    })),
    sideWays: gates.map((node, i) =>
      way([node, network.nodes.length + i], { detail: { ...PLAIN_WAY, access: 'private' } }),
    ),
    timedRestrictions: network.restrictions
      .filter((_, i) => i % 2)
      .map((each) => ({ ...each, when: pick(['day', 'night']) })),
  };
  return {
    network: { ...network, ways, restrictions: network.restrictions.filter((_, i) => i % 2 === 0), extras },
    speeds,
  };
}

/** Spells the cheapest route, turns paid for, between two junctions of a sketch. */
export function spellWithTurns(map, from, to, rules = {}) {
  const [first, last] = [from, to].map((name) => map.junctions.findIndex(({ id }) => id === name));
  const directions = createTurnRouter(
    map,
    weighTurns(map, weighExits(map), rules),
  )(last).exitsFrom(map.stateAt[first]);
  return idsDriven(map, map.stateAt[first], directions).join('');
}
