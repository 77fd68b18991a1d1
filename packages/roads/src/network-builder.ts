import { type DirectionDetail, PLAIN_WAY, type RoadNode, type Way } from '@pn/graph';
import { anyOf } from './conditions/condition.js';
import { checkRoadPoints } from './limits.js';
import type { NodeRule } from './rules/node.js';
import type { Profile } from './rules/way.js';

/** The nodes of a file, by whatever numbers its reader knows them. */
export interface NodeSource {
  node(ref: number): RoadNode | undefined;
  rule(ref: number): NodeRule | undefined;
}

/** A barrier is a separate node for each neighbour, so that every side reaches it and none gets past. */
const keyOf = (ref: number, rule: NodeRule | undefined, neighbour: number) =>
  rule?.access === 'closed' ? `${ref} ${neighbour}` : ref;

/** A profile that is also closed, in both directions, at the times of a condition. */
function alsoClosed(profile: Profile, when: string): Profile {
  if (when === '') return profile;
  const { detail = PLAIN_WAY, forwardSpeed, backwardSpeed } = profile;
  const closed = (side: DirectionDetail, speed: number) =>
    speed > 0 ? { ...side, closedWhen: anyOf(side.closedWhen, when) } : side;
  const forward = closed(detail.forward, forwardSpeed);
  const backward = closed(detail.backward, backwardSpeed);
  return { ...profile, detail: { ...detail, forward, backward } };
}

/** Lays roads down as ways, cutting them at missing nodes and barriers. Nodes are numbered in order of first use. */
export class NetworkBuilder {
  readonly nodes: RoadNode[] = [];
  readonly ways: Way[] = [];
  readonly missing = new Set<number>();
  readonly barriers = new Set<number>();
  /** The nodes at which something stands, by index. */
  readonly rules = new Map<number, NodeRule>();
  readonly #source: NodeSource;
  readonly #indices = new Map<number | string, number>();
  #points = 0;

  constructor(source: NodeSource) {
    this.#source = source;
  }

  /** The index of a node as the segment to `neighbour` knows it, if it is in the network. */
  indexOf(ref: number, neighbour: number): number | undefined {
    return this.#indices.get(keyOf(ref, this.#source.rule(ref), neighbour));
  }

  #place(node: RoadNode, rule: NodeRule | undefined, ref: number, neighbour: number): number {
    const key = keyOf(ref, rule, neighbour);
    let index = this.#indices.get(key);
    if (index === undefined) {
      index = this.nodes.push(node) - 1;
      this.#indices.set(key, index);
      if (rule) this.rules.set(index, rule);
      if (key !== ref) this.barriers.add(ref);
    }
    return index;
  }

  /** Adds a road in which no node follows itself, and says whether any of it could be laid. */
  add(refs: readonly number[], profile: Profile): boolean {
    const source = this.#source;
    const nodes = refs.map((ref) => source.node(ref));
    const rules = refs.map((ref) => source.rule(ref));
    let run: number[] = [];
    let runIsLocal = false;
    let runClosedWhen = '';
    for (let i = 1; i < refs.length; i++) {
      const from = nodes[i - 1];
      const to = nodes[i];
      if (!from || !to) continue;
      const before = rules[i - 1];
      const after = rules[i];
      const start = this.#place(from, before, refs[i - 1], refs[i]);
      // A gate for residents, or one that shuts at night, holds for the segments on either side of it.

      const gated = before?.access === 'destination' || after?.access === 'destination';
      const destinationOnly = profile.destinationOnly || gated;
      const when =
        before?.closedWhen || after?.closedWhen
          ? anyOf(before?.closedWhen ?? '', after?.closedWhen ?? '')
          : '';
      if (run.at(-1) !== start || destinationOnly !== runIsLocal || when !== runClosedWhen) {
        runClosedWhen = when;
        run = [start];
        runIsLocal = destinationOnly;
        this.ways.push({ nodes: run, ...alsoClosed(profile, when), destinationOnly });
      }
      run.push(this.#place(to, after, refs[i], refs[i - 1]));
    }
    for (const [i, ref] of refs.entries()) if (!nodes[i]) this.missing.add(ref);
    this.#points += refs.length;
    checkRoadPoints(this.#points);
    return run.length > 0;
  }
}
