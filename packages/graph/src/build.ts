import { check, is } from '@pn/core/internal';
import { strongComponents } from './components.js';
import type { MapDetails } from './details/details.js';
import { drivingSideOf } from './details/driving-side.js';
import { gatherDetails } from './details/gather.js';
import { isTangled } from './details/tangled.js';
import { findTurnabouts } from './details/turnabouts.js';
import { distanceBetween } from './geometry.js';
import { layOut, pivotsOf, type StreetNetwork } from './lay-out.js';
import { type Link, type LinkedNetwork, linkBetween, linkNetwork } from './links.js';
import type { PublicMap, Street } from './public-map.js';
import { drivableRestrictions, RestrictionMatcher } from './restrictions.js';
import { RoadFacts } from './road-facts.js';
import { completeNetwork, type NetworkSketch } from './sketch.js';
import { buildStates } from './states.js';
import { confineToCore, dodgingArcs, exploreTurns } from './turns.js';

/** What `buildPublicMap` kept and dropped. */
export interface MapReport {
  /** Entrances included. */
  readonly junctions: number;
  readonly entrances: number;
  readonly states: number;
  readonly streets: number;
  /** The length of the streets kept. */
  readonly metres: number;
  /** Groups of streets that touch nothing that was kept. */
  readonly islands: number;
  /** The streets on those islands. */
  readonly islandStreets: number;
  /** Other streets that lost a direction, or both, because a car could not get to it or not get back from it. */
  readonly trapStreets: number;
  /** Restrictions in force. */
  readonly restrictions: number;
  /** Restrictions whose path cannot be driven, or runs over a street that was dropped. */
  readonly restrictionsDropped: number;
}

/** The links of the given arcs, with every other direction forbidden, and those of the streets that have none. */
function sortLinks({ streets, paths, details }: StreetNetwork, arcs: ReadonlySet<number>, tables: RoadFacts) {
  const kept: Link[] = [];
  const lost: Link[] = [];
  for (const [street, { roads }] of streets.entries()) {
    const forward = arcs.has(2 * street);
    const backward = arcs.has(2 * street + 1);
    for (let [i, road] of roads.entries()) {
      if (backward && !forward && road.forwardSpeed > 0)
        road = tables.roads.add({ ...road, forwardSpeed: 0 });
      if (forward && !backward && road.backwardSpeed > 0)
        road = tables.roads.add({ ...road, backwardSpeed: 0 });
      const link = linkBetween(paths[street][i], paths[street][i + 1], road, details[street][i], tables);
      (forward || backward ? kept : lost).push(link);
    }
  }
  return { kept: kept.sort((a, b) => a.low - b.low || a.high - b.high), lost };
}

/** Sorts the streets that lose an arc into islands and traps. */
function countLosses(
  { junctions, streets }: StreetNetwork,
  open: readonly number[],
  kept: ReadonlySet<number>,
) {
  const neighbours = junctions.map((): number[] => []);
  for (const { from, to } of streets) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  const groups = strongComponents(neighbours);
  const groupOf = (street: number) => groups[streets[street].from];
  const [someArc] = kept;
  const lost = Array.from(new Set(open.filter((arc) => !kept.has(arc)).map((arc) => arc >> 1)));
  const apart = lost.map(groupOf).filter((group) => group !== groupOf(someArc >> 1));
  return {
    islands: new Set(apart).size,
    islandStreets: apart.length,
    trapStreets: lost.length - apart.length,
  };
}

const namedNodes = ({ nodes, links }: LinkedNetwork): number[] =>
  links.flatMap(({ low, high }) => [low, high]).filter((node) => nodes[node].id !== null);

const lengthOf = ({ nodes }: Street): number =>
  nodes.slice(1).reduce((sum, node, i) => sum + distanceBetween(nodes[i], node), 0);

/**
 * Builds the state graph and the streets of the largest part of a network in which a car can legally get from anywhere
 * to anywhere. What else a driver sees is in `details`. The result depends on nothing but the network.
 *
 * A node in mid-street is no junction, so no trip can end there, unless it has an id and `everyNode` is set.
 *
 * @example
 * const nodes = [{ id: 'south', lat: 48, lon: 11 }, { id: 'north', lat: 48.001, lon: 11 }];
 * const { map } = buildPublicMap({ nodes, ways: [{ nodes: [0, 1], forwardSpeed: 30, backwardSpeed: 30 }] });
 * @throws A `PnError` with the code `bad-input`, which names the field that is wrong.
 */
export function buildPublicMap(
  sketch: NetworkSketch,
  options: { readonly everyNode?: boolean } = {},
): {
  map: PublicMap;
  details: MapDetails;
  report: MapReport;
} {
  const source = completeNetwork(sketch);
  check('options', options, is.options({ everyNode: is.flag }));
  const tables = new RoadFacts();
  const whole = linkNetwork(source, tables);
  let network = whole;
  let lostLinks: readonly Link[] = [];
  const dropped = { islands: 0, islandStreets: 0, trapStreets: 0 };
  // Dropping a street can dissolve a junction, and with it a place to turn round, so this repeats until all is kept.
  for (;;) {
    network = { ...network, restrictions: drivableRestrictions(network) };
    const pivots = network.restrictions.flatMap(pivotsOf);
    const layout = layOut(network, options.everyNode ? pivots.concat(namedNodes(network)) : pivots, tables);
    const matcher = new RestrictionMatcher(network.restrictions);
    const plain = exploreTurns(layout, matcher);
    const kept = confineToCore(layout, plain);
    const open = plain.leaving.flat();
    if (kept.size < open.length) {
      const losses = countLosses(layout, open, kept);
      for (const key of ['islands', 'islandStreets', 'trapStreets'] as const) dropped[key] += losses[key];
      const links = sortLinks(layout, kept, tables);
      network = { ...network, links: links.kept };
      lostLinks = lostLinks.concat(links.lost);
      continue;
    }
    const turns = exploreTurns(layout, matcher, dodgingArcs(layout, plain));
    confineToCore(layout, turns);
    const { map, timedExits } = buildStates(layout, turns);
    const gathered = gatherDetails(whole, layout, lostLinks, tables);
    const seen = {
      turnCosts: !isTangled(map, gathered),
      drivingSide: source.extras?.drivingSide ?? drivingSideOf(map),
      timeZone: source.extras?.timeZone ?? 'UTC',
      ...gathered,
      turnabouts: [],
      timedExits,
    };
    const details = seen.turnCosts
      ? { ...seen, turnabouts: findTurnabouts({ ...map, details: seen }) }
      : seen;
    const restrictions = network.restrictions.filter(({ when }) => when === undefined).length;
    const report = {
      junctions: map.graph.junctions,
      entrances: map.graph.junctions - layout.junctions.length,
      states: map.graph.states,
      streets: map.streets.length,
      metres: Math.round(map.streets.reduce((sum, street) => sum + lengthOf(street), 0)),
      ...dropped,
      restrictions,
      restrictionsDropped: source.restrictions.length - restrictions,
    };
    return { map, details, report };
  }
}
