import { checkLength } from '@pn/core';
import { check } from '@pn/core/internal';
import type { WayDetail } from './details/source.js';
import { surroundingsOf } from './details/surroundings.js';
import { PenaltyFinder, type TurnPenalty } from './penalty.js';
import type { PublicMap } from './public-map.js';
import { EXIT_WEIGHTS, MAP, TURN_RULES } from './rules.js';
import { LAST_RESORT, turnCostAt } from './turn-costs.js';
import { turnaboutsOf } from './turn-memory.js';
import { type TurnTable, tabulateTurns } from './turn-table.js';
import { U_TURN_PENALTY } from './turns.js';
import {
  CLOSURE_PENALTY,
  type ExitWeights,
  scaleWeights,
  THROUGH_TRAFFIC_PENALTY,
  type WeightScale,
} from './weights.js';

/**
 * What routes that pay for their turns are the cheapest by. A route pays for each exit that it takes, and for each turn
 * and turnabout that it drives whole; a turn and the arc after it never come to less than 1. So its first junction and its
 * last cost only what belongs to an exit.
 */
export interface TurnWeights extends Pick<ExitWeights, 'weights' | 'times'> {
  readonly turns: TurnTable;
}

/** What holds on top of a map's public turn costs. */
export interface TurnRules {
  /** Of several for one turn, the last counts. */
  readonly penalties?: readonly TurnPenalty[];
  /** Those of the map's conditions that close a street or ban a turn just now. */
  readonly closed?: ReadonlySet<string>;
}

/** Every condition on which a weight of the map depends, once. */
export function conditionsOf(map: PublicMap): string[] {
  check('map', map, MAP);
  const { streets, details } = map;
  const conditions = new Set(details?.timedExits.map(({ when }) => when));
  let last: WayDetail | undefined;
  for (const ways of details?.ways.slice(0, streets.length) ?? []) {
    for (const way of ways) {
      if (way !== last && (way.forward.closedWhen || way.backward.closedWhen))
        conditions.add(way.forward.closedWhen).add(way.backward.closedWhen);
      last = way;
    }
  }
  conditions.delete('');
  return [...conditions];
}

/** What each arc costs between its ends, on top of its segments: its signs, penalties, bends and timed closures. */
function weighInsides(map: PublicMap, finder: PenaltyFinder, closed: TurnRules['closed']) {
  const around = surroundingsOf(map);
  const insides = Array.from(map.stateAfter, (state, arc) => {
    const inside = { weight: 0, time: 0, isClosed: false };
    for (let at = 0; state >= 0 && at < around.linksOn(arc); at++) {
      const spot = { arc, at };
      if (closed?.size && closed.has(around.directionAfter(spot).closedWhen)) inside.isClosed = true;
      if (at === 0) continue;
      const { seconds, weight } = finder.find(spot, spot) ?? turnCostAt(map, spot, spot);
      inside.weight += Math.round(1000 * weight);
      inside.time += Math.round(10 * seconds);
    }
    return inside;
  });
  for (const { arcs, weight } of turnaboutsOf(map.details))
    if (arcs.length === 1) insides[arcs[0]].weight += 1000 * weight;
  return insides;
}

/** The arc that an exit leads into. One that leads to an entrance has it as its one way on. */
function arcAfter({ graph, exitArcs }: PublicMap, exit: number): number {
  const inside = 4 * graph.exits[exit];
  return exitArcs[exit] >= 0 ? exitArcs[exit] : Math.max(...exitArcs.subarray(inside, inside + 4));
}

/** Whether a car in a state can take an arc by exits that are not marked as U-turns. */
function entersUnmarked(map: PublicMap, state: number, arc: number): boolean {
  const { graph, exitArcs, uTurns } = map;
  for (let exit = 4 * state; exit < 4 * state + 4; exit++) {
    const next = graph.exits[exit];
    if (next < 0 || uTurns[exit]) continue;
    if (exitArcs[exit] < 0 ? entersUnmarked(map, next, arc) : exitArcs[exit] === arc) return true;
  }
  return false;
}

/**
 * Adds turns, signs and timed conditions to the weights of `weighExits`. `matched` counts the penalties that name a turn
 * of the map.
 */
export function weighTurns(
  map: PublicMap,
  exits: Pick<ExitWeights, 'weights' | 'times'>,
  rules: TurnRules = {},
): TurnWeights & { readonly matched: number } {
  check('map', map, MAP);
  check('exits', exits, EXIT_WEIGHTS);
  check('rules', rules, TURN_RULES);
  const { penalties = [], closed } = rules;
  const { exitArcs, uTurns, details } = map;
  checkLength('weights', exits.weights, exitArcs.length);
  checkLength('times', exits.times, exitArcs.length);
  const around = surroundingsOf(map);
  const finder = new PenaltyFinder(around, penalties);
  const insides = weighInsides(map, finder, closed);

  // A dodge is paid on its exit, so that a trip's first and last turn pay for it too. A penalty takes its place.
  const dodges = new Float64Array(insides.length);
  const driving = new Float64Array(insides.length);
  const weights = exits.weights.map((weight, exit) => {
    let dodge = 0;
    if (uTurns[exit]) {
      const onto = { arc: arcAfter(map, exit), at: 0 };
      const isReplaced = onto.arc < 0 || finder.find(around.reverse(onto), onto) !== undefined;
      dodge = isReplaced ? 0 : 1000 * (U_TURN_PENALTY + (details?.turnCosts ? LAST_RESORT : 0));
      dodges[onto.arc] = dodge;
    }
    const arc = exitArcs[exit];
    if (arc < 0) return dodge;
    const own = weight % THROUGH_TRAFFIC_PENALTY;
    const milliseconds = own - uTurns[exit] * 1000 * U_TURN_PENALTY + insides[arc].weight;
    driving[arc] = Math.min(Math.max(1, milliseconds), THROUGH_TRAFFIC_PENALTY / 2);
    const closure = insides[arc].isClosed && weight < CLOSURE_PENALTY ? CLOSURE_PENALTY : 0;
    return weight - own + driving[arc] + dodge + closure;
  });
  // An arc can end in several states, and a U-turn may be a dodge in only some. The turn then keeps its own weight.
  for (let exit = 0; exit < exitArcs.length; exit++) {
    const back = exitArcs[exit] ^ 1;
    if (back >= 0 && dodges[back] > 0 && entersUnmarked(map, map.graph.exits[exit], back)) dodges[back] = 0;
  }
  const banned = details?.timedExits.filter(({ when }) => closed?.has(when)).map(({ exit }) => exit);
  for (const exit of new Set(banned)) weights[exit] += CLOSURE_PENALTY;
  const times = exits.times.map((time, exit) =>
    exitArcs[exit] < 0 ? time : Math.max(1, time + insides[exitArcs[exit]].time),
  );

  const turns = tabulateTurns(map, (from, onto) => {
    const penalty = finder.find(from, onto);
    const { seconds, weight } = penalty ?? turnCostAt(map, from, onto);
    const paid = onto.arc === (from.arc ^ 1) ? dodges[onto.arc] : 0;
    // A penalty below 0 can pay for the next street, but not for its closure.
    return {
      weight: Math.max(penalty ? -driving[onto.arc] : 0, Math.round(1000 * weight) - paid),
      time: Math.round(10 * seconds),
    };
  });
  return { weights, times, turns, matched: finder.matched };
}

/** Like `scaleWeights`, for turns too. */
export function scaleTurnWeights(
  map: Pick<PublicMap, 'exitArcs'>,
  { weights, turns }: Pick<TurnWeights, 'weights' | 'turns'>,
  scale: WeightScale,
): Pick<TurnWeights, 'weights' | 'turns'> {
  const inUnits = (weight: number) => Math.round(weight / scale.unit);
  return {
    weights: scaleWeights(map, weights, scale),
    turns: { ...turns, weights: turns.weights.map(inUnits), turnabouts: turns.turnabouts.map(inUnits) },
  };
}
