import { bearing, wrapDegrees } from '../geography.js';
import type { NodeSource } from '../network-builder.js';
import type { RestrictionFault } from '../report.js';
import { fitsTurn, type TurnRule } from '../rules/turn.js';
import { allows, type RoadWay } from './road.js';
import type { Member } from './sink.js';

export interface Relation {
  readonly id: number;
  readonly rules: readonly TurnRule[];
  readonly members: readonly Member[];
}

/** Node ids in driving order, and whether one-way streets allow it. */
export interface NodePath {
  readonly refs: readonly number[];
  readonly legal: boolean;
}

/** A way that passes one node more than twice gives no clue to which pass is meant. */
const MOST_ARMS = 4;

/** Drives all the via ways end to end from `start`, whatever order and direction they are listed and drawn in. */
function chainFrom(start: number, via: readonly RoadWay[]): NodePath | undefined {
  const refs = [start];
  const rest = [...via];
  let legal = true;
  while (rest.length > 0) {
    const here = refs.at(-1);
    const leads = (road: RoadWay) =>
      (road.refs[0] === here && allows(road, true)) || (road.refs.at(-1) === here && allows(road, false));
    // Where the ways form a loop, two of them touch its start, and one-way streets may say which comes first.
    const legalNext = rest.findIndex(leads);
    const next =
      legalNext >= 0
        ? legalNext
        : rest.findIndex((road) => road.refs[0] === here || road.refs.at(-1) === here);
    if (next < 0) return undefined;
    const [road] = rest.splice(next, 1);
    const forward = road.refs[0] === here && (road.refs.at(-1) !== here || allows(road, true));
    legal &&= allows(road, forward);
    for (const ref of (forward ? road.refs : road.refs.toReversed()).slice(1)) refs.push(ref);
  }
  return { refs, legal };
}

/** Every way of driving through all of `via` that starts on one of the `from` ways. */
export function chainsThrough(via: readonly RoadWay[], from: readonly RoadWay[]): NodePath[] {
  const ends = new Set(via.flatMap(({ refs }) => [refs[0], refs[refs.length - 1]]));
  const starts = new Set(from.flatMap(({ refs }) => refs.filter((ref) => ends.has(ref))));
  return [...starts].slice(0, MOST_ARMS).flatMap((start) => chainFrom(start, via) ?? []);
}

/** The neighbours of `node` along a road, and whether a car may arrive from, or leave for, each. */
function armsOf(road: RoadWay, node: number, arriving: boolean): { ref: number; legal: boolean }[] {
  const { refs } = road;
  const arms = [];
  for (let at = refs.indexOf(node); at >= 0 && arms.length <= MOST_ARMS; at = refs.indexOf(node, at + 1)) {
    if (at > 0) arms.push({ ref: refs[at - 1], legal: allows(road, arriving) });
    if (at + 1 < refs.length) arms.push({ ref: refs[at + 1], legal: allows(road, !arriving) });
  }
  return arms;
}

function makesTurn(turn: string, refs: readonly number[], nodes: NodeSource): boolean {
  const [a, b, c, d] = [...refs.slice(0, 2), ...refs.slice(-2)].map((ref) => nodes.node(ref));
  return !!(a && b && c && d) && fitsTurn(turn, wrapDegrees(bearing(c, d) - bearing(a, b)));
}

/**
 * The paths of node ids that a restriction means, from one road through a via to another. A road that was not split
 * at the via offers two arms; then one-way streets, and after them the named turn, must single one out.
 */
export function pathsBetween(
  rule: TurnRule,
  from: RoadWay,
  vias: readonly NodePath[],
  to: RoadWay,
  nodes: NodeSource,
): (readonly number[])[] | RestrictionFault {
  const drives: NodePath[] = [];
  for (const via of vias) {
    const exits = armsOf(to, via.refs[via.refs.length - 1], false);
    for (const entry of armsOf(from, via.refs[0], true)) {
      for (const exit of exits) {
        drives.push({
          refs: [entry.ref, ...via.refs, exit.ref],
          legal: entry.legal && via.legal && exit.legal,
        });
      }
    }
  }
  const turnsBack = ({ refs }: NodePath) => refs.length === 3 && refs[0] === refs[2];
  // "Only straight on" from a way onto itself is a mapper's slip, not an order to turn round.
  const meant = drives.filter((drive) => rule.kind === 'no' || rule.turn === 'u_turn' || !turnsBack(drive));
  if (meant.length === 0) return 'with members that do not meet';
  const paths = meant.filter((drive) => drive.legal).map((drive) => drive.refs);
  if (paths.length === 0) return 'against a one-way street';
  if (meant.length === 1 || rule.turn === 'entry' || rule.turn === 'exit') return paths;
  const fitting = paths.filter((path) => makesTurn(rule.turn, path, nodes));
  if (fitting.length === 1) return fitting;
  if (paths.length > 1) return 'ambiguous';
  // The one legal path stands, unless the named turn is plainly one that a one-way street already forbids.
  return meant.some((drive) => makesTurn(rule.turn, drive.refs, nodes)) ? 'against a one-way street' : paths;
}
