import type { RoadNode, Way } from '@pn/graph';
import { metresBetween } from '../geography.js';
import { LIMITS } from '../limits.js';
import type { NetworkBuilder, NodeSource } from '../network-builder.js';
import type { Profile } from '../rules/way.js';

/** Enough of a road to tell which way it leaves a junction. */
const SEEN_METRES = 100;

/** Lays the roads that no route uses, as far as they are seen from those of a finished network. */
export class SideWays {
  readonly nodes: RoadNode[] = [];
  readonly ways: Way[] = [];
  readonly #network: NetworkBuilder;
  readonly #source: NodeSource;
  readonly #indices = new Map<number, number>();
  #points = 0;

  constructor(network: NetworkBuilder, source: NodeSource) {
    this.#network = network;
    this.#source = source;
  }

  #isBarrier(ref: number): boolean {
    return this.#source.rule(ref)?.access === 'closed';
  }

  #sharedIndex(ref: number): number | undefined {
    return this.#isBarrier(ref) ? undefined : this.#network.indexOf(ref, ref);
  }

  #place(ref: number, node: RoadNode): number {
    const known = this.#sharedIndex(ref) ?? this.#indices.get(ref);
    if (known !== undefined) return known;
    const index = this.#network.nodes.length + this.nodes.push(node) - 1;
    if (!this.#isBarrier(ref)) this.#indices.set(ref, index);
    return index;
  }

  /** Adds a road in which no node follows itself. It is cut at barriers and at missing nodes. */
  add(refs: readonly number[], profile: Profile): void {
    const shared = refs.map((ref) => this.#sharedIndex(ref) !== undefined);
    // No route depends on these roads, so those past the limit are dropped and the map is not refused.
    if (!shared.includes(true) || this.#points > LIMITS.roadPoints) return;
    const nodes = refs.map((ref) => this.#source.node(ref));
    const seen = new Set<number>();
    for (const step of [1, -1]) {
      let metres = Number.POSITIVE_INFINITY;
      for (let i = step > 0 ? 0 : refs.length - 1; i >= 0 && i < refs.length; i += step) {
        const here = nodes[i];
        const next = nodes[i + step];
        if (shared[i]) metres = 0;
        if (!here || !next || this.#isBarrier(refs[i])) metres = Number.POSITIVE_INFINITY;
        else if (metres < SEEN_METRES) {
          seen.add(Math.min(i, i + step));
          metres += metresBetween(here, next);
        }
      }
    }
    let run: number[] = [];
    for (let i = 0; i + 1 < refs.length; i++) {
      const from = nodes[i];
      const to = nodes[i + 1];
      if (!from || !to || !seen.has(i)) continue;
      if (!seen.has(i - 1) || this.#isBarrier(refs[i])) {
        run = [this.#place(refs[i], from)];
        this.ways.push({ nodes: run, ...profile });
      }
      run.push(this.#place(refs[i + 1], to));
    }
    this.#points += seen.size;
  }
}
