import type { Direction, Shortcuts } from './customize.js';

export function unweighted(count: number): Shortcuts {
  return {
    weights: new Float64Array(count).fill(Number.POSITIVE_INFINITY),
    descents: new Int32Array(count).fill(-1),
    ascents: new Int32Array(count).fill(-1),
  };
}

/** The best way so far between the vertex in hand and each of its higher neighbours, in one direction and by their depths. */
export class Offers {
  readonly #best: Shortcuts;

  constructor(
    private readonly shortcuts: Shortcuts,
    private readonly upperDepths: Int32Array,
    height: number,
  ) {
    this.#best = unweighted(height);
  }

  /** Of equal weights, the one that came first stays. */
  edge(depth: number, weight: number, edge: number): void {
    if (!(weight < this.#best.weights[depth])) return;
    this.#best.weights[depth] = weight;
    this.#best.ascents[depth] = edge;
  }

  /** Offers the ways by a lower vertex: its shortcut `near` to the vertex in hand, and each later one up to `past`. */
  triangles(near: number, nearWeight: number, past: number, direction: Direction): void {
    if (nearWeight === Number.POSITIVE_INFINITY) return;
    const { upperDepths } = this;
    const farWeights = this.shortcuts.weights;
    const { weights, descents, ascents } = this.#best;
    const nears = direction === 'up' ? descents : ascents;
    const fars = direction === 'up' ? ascents : descents;
    for (let far = near + 1; far < past; far++) {
      const depth = upperDepths[far];
      const weight = nearWeight + farWeights[far];
      if (weight >= weights[depth]) continue;
      weights[depth] = weight;
      nears[depth] = near;
      fars[depth] = far;
    }
  }

  /** Gives the vertex's shortcuts their best ways, and forgets those. */
  settle(first: number, past: number): void {
    const { shortcuts, upperDepths } = this;
    const { weights, descents, ascents } = this.#best;
    for (let shortcut = first; shortcut < past; shortcut++) {
      const depth = upperDepths[shortcut];
      shortcuts.weights[shortcut] = weights[depth];
      shortcuts.descents[shortcut] = descents[depth];
      shortcuts.ascents[shortcut] = ascents[depth];
      weights[depth] = Number.POSITIVE_INFINITY;
      descents[depth] = -1;
      ascents[depth] = -1;
    }
  }
}
