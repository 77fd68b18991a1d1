// A trip pays for no turn at its start or its destination, nor for a turnabout that it drives only part of.
import { turnCostAt } from '@pn/graph/internal';
import type { PassageCosts } from './costs.js';
import type { Move } from './guide.js';
import { turnsOf } from './turns.js';

/** How many moves on either side of a join can be part of one turnabout. */
export const REACH = 5;

/**
 * What is left unpaid on each move from `moves[join]` on, where a trip meets what is fixed. On a suite that pays for no
 * turn, only a U-turn counts.
 */
export function unpaidAt(
  meter: PassageCosts,
  moves: readonly Move[],
  join: number,
  paysTurns: boolean,
): number[] {
  const { map } = meter;
  const { memories } = turnsOf(map);
  const unpaid: number[] = [];
  if (join === 0) return unpaid;
  let memory = 0;
  for (let i = Math.max(1, join - REACH); i < Math.min(moves.length, join + REACH); i++) {
    const { arc, turn } = moves[i];
    const last = moves[i - 1].arc;
    const [next, turnabout] = memories.follow(memory, last, arc);
    memory = next;
    if (i < join) continue;
    const { weight } = turnCostAt(map, { arc: last, at: meter.linksOn(last) }, { arc, at: 0 });
    const whole = weight + (map.details?.turnabouts[turnabout]?.weight ?? 0);
    unpaid.push(paysTurns || arc === (last ^ 1) ? Math.max(0, whole - turn) : 0);
  }
  return unpaid;
}

/** Some fixed moves as they follow a trip, which has paid for no turn into them. */
export const afterTrip = (moves: readonly Move[]): Move[] =>
  moves.map((move, i) => (i === 0 ? { ...move, turn: 0 } : move));
