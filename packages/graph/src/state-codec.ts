import type { ByteReader, ByteWriter } from '@pn/core';
import { arcsLeaving, headOf, speedOn, tailOf } from './arcs.js';
import type { PublicMap, Street } from './public-map.js';
import { reachesEverywhere } from './reach.js';
import { groupByKey } from './search.js';

/** Far beyond any map whose next hops can be compressed. */
export const MAX_STATES = 2_000_000;

/** An exit is NO_EXIT, or 2·choice + its U-turn flag. The choice is STAY, or FIRST_ARC + an arc's place in its list. */
const NO_EXIT = 0;
const STAY = 1;
const FIRST_ARC = 2;

/**
 * Writes the states. Arcs are counted among those that leave the junction, and next states among those of the arc's
 * head, so the numbers are small and no file can describe a car that jumps.
 */
export function writeStates(writer: ByteWriter, map: PublicMap): void {
  const { graph, streets, stateAt, entranceOf } = map;
  const leaving = arcsLeaving(streets, graph.junctions);
  const open = leaving.flat();
  for (const [junction, first] of stateAt.entries())
    writer.varint((stateAt[junction + 1] ?? graph.states) - first - 1);
  for (const arc of open) {
    writer.varint(entranceOf[arc] < 0 ? 0 : entranceOf[arc] - tailOf(streets, arc));
    writer.varint(map.stateAfter[arc] - stateAt[headOf(streets, arc)]);
    if (entranceOf[arc] >= 0) leaving[entranceOf[arc]] = [arc];
  }
  for (const [exit, next] of graph.exits.entries()) {
    const state = exit >> 2;
    const arc = map.exitArcs[exit];
    const uTurn = map.uTurns[exit];
    if (next < 0) writer.varint(NO_EXIT);
    else if (arc < 0) writer.varint(2 * STAY + uTurn).varint(next - state - 1);
    else {
      writer.varint(2 * (FIRST_ARC + leaving[graph.junctionOf[state]].indexOf(arc)) + uTurn);
      writer.varint(next - stateAt[headOf(streets, arc)]);
    }
  }
}

/** Undoes `writeStates`, and checks what `StateGraph` promises. */
export function readStates(
  reader: ByteReader,
  streets: readonly Street[],
  junctions: number,
): Omit<PublicMap, 'junctions' | 'streets'> {
  const firsts = new Int32Array(junctions + 1);
  for (let junction = 0; junction < junctions; junction++) {
    firsts[junction + 1] = firsts[junction] + 1 + reader.varint(MAX_STATES - firsts[junction] - 1);
  }
  const states = firsts[junctions];
  if (4 * states > reader.remaining) reader.fail('it ends too soon');
  const junctionOf = new Int32Array(states);
  for (let junction = 0; junction < junctions; junction++)
    junctionOf.fill(junction, firsts[junction], firsts[junction + 1]);
  const readStateAfter = (arc: number): number => {
    const head = headOf(streets, arc);
    return firsts[head] + reader.varint(firsts[head + 1] - firsts[head] - 1);
  };

  const tails = new Int32Array(2 * streets.length);
  const isStreetEnd = new Uint8Array(junctions);
  for (let arc = 0; arc < tails.length; arc++) {
    isStreetEnd[tailOf(streets, arc)] = 1;
    tails[arc] = speedOn(streets[arc >> 1].roads[0], arc) > 0 ? tailOf(streets, arc) : -1;
  }
  const { starts, members: open } = groupByKey(tails, junctions);
  const stateAfter = new Int32Array(tails.length).fill(-1);
  const entranceOf = stateAfter.slice();
  /** For each entrance, the one arc that leaves it. */
  const entered = new Int32Array(junctions).fill(-1);
  for (let i = 0; i < open.length; i++) {
    const arc = open[i];
    const entrance = tails[arc] + reader.varint(junctions - 1 - tails[arc]);
    stateAfter[arc] = readStateAfter(arc);
    if (entrance === tails[arc]) continue;
    if (isStreetEnd[entrance] || entered[entrance] >= 0) reader.fail('an entrance is in the wrong place');
    entranceOf[arc] = entrance;
    entered[entrance] = arc;
  }
  const standsAt = (junction: number): number =>
    entered[junction] < 0 ? junction : tails[entered[junction]];

  const exits = new Int32Array(4 * states).fill(-1);
  const exitArcs = exits.slice();
  const uTurns = new Uint8Array(exits.length);
  for (let exit = 0; exit < exits.length; exit++) {
    const state = exit >> 2;
    const junction = junctionOf[state];
    const arcs = entered[junction] < 0 ? starts[junction + 1] - starts[junction] : 1;
    const code = reader.varint(2 * (FIRST_ARC + arcs) - 1);
    if (code === NO_EXIT) continue;
    uTurns[exit] = code & 1;
    if (code >> 1 >= FIRST_ARC) {
      exitArcs[exit] =
        entered[junction] < 0 ? open[starts[junction] + (code >> 1) - FIRST_ARC] : entered[junction];
      exits[exit] = readStateAfter(exitArcs[exit]);
      continue;
    }
    exits[exit] = state + 1 + reader.varint(states - state - 2);
    if (code >> 1 !== STAY || standsAt(junctionOf[exits[exit]]) !== junction) {
      reader.fail('an exit leaves its junction by no street');
    }
  }
  const graph = { junctions, states, junctionOf, exits };
  if (!reachesEverywhere(graph)) reader.fail('some junction cannot be reached');
  return { graph, exitArcs, uTurns, stateAt: firsts.slice(0, junctions), stateAfter, entranceOf };
}
