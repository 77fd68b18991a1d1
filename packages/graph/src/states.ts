import { headOf } from './arcs.js';
import type { MapDetails } from './details/details.js';
import { bearingBetween } from './geometry.js';
import type { StreetNetwork } from './lay-out.js';
import type { RoadNode } from './network.js';
import { orient, splitFan } from './orientation.js';
import type { PublicMap } from './public-map.js';
import { NEVER, type Situation, type SituationGraph } from './turns.js';

interface Exit {
  readonly arc: number;
  readonly next: StateDraft;
  readonly uTurn: boolean;
  readonly bannedWhen: readonly string[];
  readonly bearing: number;
}

/** A state before it has its number. */
interface StateDraft {
  readonly junction: number;
  exits: Exit[];
}

/** For each situation, the first that offers the same turns to the same situations. */
function mergeAlike(situations: readonly Situation[]): number[] {
  let twins = Array.from(situations.keys());
  for (let distinct = twins.length; ; ) {
    const seen = new Map<string, number>();
    twins = situations.map(({ junction, turns }, index) => {
      const key = `${junction} ${turns.map(({ arc, next, uTurn, bannedWhen }) => `${arc} ${twins[next]} ${uTurn} ${bannedWhen === NEVER || JSON.stringify(bannedWhen)}`)}`;
      const twin = seen.get(key) ?? index;
      seen.set(key, twin);
      return twin;
    });
    if (seen.size === distinct) return twins;
    distinct = seen.size;
  }
}

/** The situations that a car can get into from some start. */
function reachable({ situations, after, leaving }: SituationGraph): number[] {
  const found = new Set([...leaving.keys(), ...after.filter((situation) => situation >= 0)]);
  for (const index of found) for (const { next } of situations[index].turns) found.add(next);
  return Array.from(found).sort((a, b) => a - b);
}

/** Numbers the junctions, with each entrance straight after the junction that its arc leaves. */
function placeEntrances(
  layout: StreetNetwork,
  { situations, leaving }: SituationGraph,
  used: readonly number[],
) {
  const barred = new Set<number>();
  for (const { junction, arrival, turns } of used.map((index) => situations[index])) {
    const open = turns.filter(({ bannedWhen }) => bannedWhen === NEVER);
    if (open.length === leaving[junction].length) continue;
    // A car that may not turn back into the street it came by has passed every place on that street already.
    const needless = new Set([arrival ^ 1, ...open.map(({ arc }) => arc)]);
    for (const arc of leaving[junction]) if (!needless.has(arc)) barred.add(arc);
  }
  const junctions: RoadNode[] = [];
  const entranceOf = new Int32Array(2 * layout.streets.length).fill(-1);
  const renumbered = layout.junctions.map((node, junction) => {
    const number = junctions.push(node) - 1;
    for (const arc of leaving[junction]) if (barred.has(arc)) entranceOf[arc] = junctions.push(node) - 1;
    return number;
  });
  return { junctions, entranceOf, renumbered };
}

/** Towards the next junction, as in the paper; for a loop, towards its middle. */
function bearingOf({ junctions, streets }: StreetNetwork, junction: number, arc: number): number {
  const head = headOf(streets, arc);
  const { nodes } = streets[arc >> 1];
  return bearingBetween(junctions[junction], head === junction ? nodes[nodes.length >> 1] : junctions[head]);
}

/** Moves exits past the fourth to further states of the same junction (the paper's Section 3), and returns those. */
function boundExits(wide: StateDraft): StateDraft[] {
  const added: StateDraft[] = [];
  for (let draft = wide; draft.exits.length > 4; draft = added[added.length - 1]) {
    const { kept, fan, bearing } = splitFan(draft.exits);
    const next = { junction: draft.junction, exits: fan };
    draft.exits = [...kept, { arc: -1, next, uTurn: false, bannedWhen: NEVER, bearing }];
    added.push(next);
  }
  return added;
}

/** Turns situations into numbered states with at most four oriented exits. */
export function buildStates(
  layout: StreetNetwork,
  situationGraph: SituationGraph,
): Pick<MapDetails, 'timedExits'> & { map: PublicMap } {
  const { situations, after } = situationGraph;
  const used = reachable(situationGraph);
  const twins = mergeAlike(situations);
  const { junctions, entranceOf, renumbered } = placeEntrances(layout, situationGraph, used);

  const distinct = Array.from(new Set(used.map((index) => twins[index])));
  const draftOf = situations.map(
    ({ junction }): StateDraft => ({ junction: renumbered[junction], exits: [] }),
  );
  const inside = new Map<string, StateDraft>();
  for (const index of distinct) {
    const { junction, turns } = situations[index];
    draftOf[index].exits = turns.map(({ arc, next, uTurn, bannedWhen }) => {
      const exit = {
        arc,
        next: draftOf[twins[next]],
        uTurn,
        bannedWhen,
        bearing: bearingOf(layout, junction, arc),
      };
      if (entranceOf[arc] < 0) return exit;
      const key = `${arc} ${twins[next]}`;
      const entrance = inside.get(key) ?? {
        junction: entranceOf[arc],
        exits: [{ ...exit, uTurn: false, bannedWhen: NEVER }],
      };
      inside.set(key, entrance);
      return { ...exit, arc: -1, next: entrance };
    });
  }
  const drafts = [...distinct.map((index) => draftOf[index]), ...inside.values()]
    .flatMap((draft) => [draft, ...boundExits(draft)])
    .sort((a, b) => a.junction - b.junction);
  const numbers = new Map(drafts.map((draft, state) => [draft, state]));
  const stateOf = (draft: StateDraft) => numbers.get(draft) ?? -1;

  const exits = new Int32Array(4 * drafts.length).fill(-1);
  const exitArcs = exits.slice();
  const uTurns = new Uint8Array(exits.length);
  const timedExits: { exit: number; when: string }[] = [];
  const stateAt = new Int32Array(junctions.length).fill(-1);
  for (const [state, draft] of drafts.entries()) {
    if (stateAt[draft.junction] < 0) stateAt[draft.junction] = state;
    for (const [index, direction] of orient(draft.exits.map(({ bearing }) => bearing)).entries()) {
      const { arc, next, uTurn, bannedWhen } = draft.exits[index];
      for (const when of bannedWhen) timedExits.push({ exit: 4 * state + direction, when });
      exits[4 * state + direction] = stateOf(next);
      exitArcs[4 * state + direction] = arc;
      uTurns[4 * state + direction] = Number(uTurn);
    }
  }
  const junctionOf = Int32Array.from(drafts, ({ junction }) => junction);
  const map = {
    graph: { junctions: junctions.length, states: drafts.length, junctionOf, exits },
    junctions,
    streets: layout.streets.map((street) => ({
      ...street,
      from: renumbered[street.from],
      to: renumbered[street.to],
    })),
    exitArcs,
    uTurns,
    stateAt,
    stateAfter: after.map((situation) => (situation < 0 ? -1 : stateOf(draftOf[twins[situation]]))),
    entranceOf,
  };
  return { map, timedExits };
}
