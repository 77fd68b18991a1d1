import { PnError } from '@pn/core';
import { arcsLeaving, headOf, publicSeconds } from './arcs.js';
import { reaching, strongComponents } from './components.js';
import type { StreetNetwork } from './lay-out.js';
import type { RestrictionMatcher, RestrictionPrefix } from './restrictions.js';

/** What a U-turn that dodges a restriction costs, in seconds. It is the figure of OSRM's car profile. */
export const U_TURN_PENALTY = 20;

/** A legal way on from a situation. */
export interface Turn {
  readonly arc: number;
  readonly next: number;
  readonly uTurn: boolean;
  /** The conditions under which it is banned all the same. */
  readonly bannedWhen: readonly string[];
}

export const NEVER: readonly string[] = [];

/** A junction and all that matters of how a car came to it. It may have any number of turns. */
export interface Situation {
  readonly junction: number;
  /** The arc that it came by, or -1 where that makes no difference. */
  readonly arrival: number;
  readonly binding: readonly RestrictionPrefix[];
  turns: Turn[];
}

export interface SituationGraph {
  /** Situation j is that of a car that starts at junction j. */
  readonly situations: readonly Situation[];
  /** For each arc, the situation of a car that started on it, or -1. */
  readonly after: Int32Array;
  readonly leaving: readonly (readonly number[])[];
}

/** Every situation that a car can get into. After an arc in `watched`, it remembers which way is back. */
export function exploreTurns(
  { junctions, streets, paths }: StreetNetwork,
  matcher: RestrictionMatcher,
  watched: ReadonlySet<number> = new Set(),
): SituationGraph {
  const leaving = arcsLeaving(streets, junctions.length);
  const ways = new Int32Array(junctions.length);
  for (const arc of leaving.flat()) ways[headOf(streets, arc)]++;
  const situations = leaving.map((arcs, junction): Situation => {
    // At a dead end every car turns round, so one situation can serve those that start there too.
    const isWatchedEnd = arcs.length === 1 && ways[junction] === 1 && watched.has(arcs[0] ^ 1);
    return { junction, arrival: isWatchedEnd ? arcs[0] ^ 1 : -1, binding: [], turns: [] };
  });

  const known = new Map<string, number>();
  const follow = (before: readonly RestrictionPrefix[], arc: number, bannedWhen?: Set<string>): number => {
    const binding = matcher.drive(
      before,
      arc & 1 ? paths[arc >> 1].toReversed() : paths[arc >> 1],
      bannedWhen,
    );
    if (!binding) return -1;
    const junction = headOf(streets, arc);
    if (binding.length === 0 && !watched.has(arc)) return junction;
    const key = `${arc} ${binding.map(({ id }) => id)}`;
    const index = known.get(key) ?? situations.push({ junction, arrival: arc, binding, turns: [] }) - 1;
    known.set(key, index);
    return index;
  };
  const after = new Int32Array(2 * streets.length).fill(-1);
  for (const arc of leaving.flat()) after[arc] = follow([], arc);
  for (const { junction, arrival, binding, turns } of situations) {
    for (const arc of leaving[junction]) {
      const times = binding.length === 0 ? undefined : new Set<string>();
      const next = times ? follow(binding, arc, times) : after[arc];
      const bannedWhen = times?.size ? [...times].sort() : NEVER;
      if (next >= 0) turns.push({ arc, next, uTurn: arc === (arrival ^ 1), bannedWhen });
    }
  }
  return { situations, after, leaving };
}

/**
 * Finds the largest part of the graph in which a car can get from anywhere to anywhere, and removes every turn after
 * which it could not get back there. Returns the arcs of that part.
 */
export function confineToCore({ streets }: StreetNetwork, { situations }: SituationGraph): Set<number> {
  const successors = situations.map(({ turns }) => turns.map(({ next }) => next));
  const labels = strongComponents(successors);
  const arcsOf = new Map<number, Set<number>>();
  for (const [index, { turns }] of situations.entries()) {
    for (const { arc, next } of turns) {
      if (labels[next] === labels[index])
        arcsOf.set(labels[next], (arcsOf.get(labels[next]) ?? new Set()).add(arc));
    }
  }
  // Counting nodes gives the same answer however the streets happen to be divided by junctions.
  const parts = Array.from(arcsOf, ([label, arcs]) => ({
    label,
    arcs,
    size: Array.from(arcs).reduce((sum, arc) => sum + streets[arc >> 1].roads.length, 0),
  }));
  if (parts.length === 0) {
    throw new PnError(
      'bad-input',
      'the map holds no drivable road on which a car can come back; use a larger area',
    );
  }
  const core = parts.reduce((largest, part) => (part.size > largest.size ? part : largest));
  const returns = reaching(successors, labels, core.label);
  for (const situation of situations) situation.turns = situation.turns.filter(({ next }) => returns[next]);
  return core.arcs;
}

/**
 * The arcs at whose end a U-turn could dodge a restriction: the two-way streets out of a restricted junction, and
 * those so close beyond them that driving on and turning there would cost less than the penalty.
 */
export function dodgingArcs(
  { streets }: StreetNetwork,
  { situations, after, leaving }: SituationGraph,
): Set<number> {
  const isTwoWay = (arc: number) => after[arc ^ 1] >= 0;
  const detours = new Map<number, number>();
  const pending: [arc: number, detour: number][] = [];
  for (const { junction, arrival, turns } of situations) {
    const isFree =
      turns.length === leaving[junction].length &&
      turns.every(({ arc, next, bannedWhen }) => next === after[arc] && bannedWhen === NEVER);
    if (isFree) continue;
    for (const { arc, uTurn } of turns) if (!uTurn && arrival >= 0 && isTwoWay(arc)) pending.push([arc, 0]);
  }
  for (const [arc, detour] of pending) {
    if (detour >= (detours.get(arc) ?? U_TURN_PENALTY)) continue;
    detours.set(arc, detour);
    for (const beyond of leaving[headOf(streets, arc)]) {
      if (beyond === (arc ^ 1) || !isTwoWay(beyond)) continue;
      pending.push([beyond, detour + publicSeconds(streets, beyond) + publicSeconds(streets, beyond ^ 1)]);
    }
  }
  return new Set(detours.keys());
}
