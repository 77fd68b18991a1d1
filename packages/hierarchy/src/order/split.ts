import type { Digraph } from '../graph.js';

/** A cell in a nested dissection: the edges that cut it, and the cells that are left. */
export class Split {
  cut: number[] = [];
  /** That of the cut, and the most that the cuts on a way down from here weigh together. */
  weight = 0;
  height = 0;
  parent: Split | undefined;
  readonly children: Split[] = [];

  constructor(public vertices: number) {}

  /** Makes another a child of this one, and returns it. */
  adopt(child: Split): Split {
    child.parent?.children.splice(child.parent.children.indexOf(child), 1);
    child.parent = this;
    this.children.push(child);
    return child;
  }

  /** The greatest height of a child, but for one that is left out. */
  heightBelow(leftOut?: Split): number {
    return this.children.reduce(
      (most, child) => (child === leftOut ? most : Math.max(most, child.height)),
      0,
    );
  }

  /** Works out its height from its children's. */
  measure(): void {
    this.height = this.weight + this.heightBelow();
  }

  /** Itself and all below it, each after its parent. */
  subtree(): Split[] {
    const found: Split[] = [this];
    for (const { children } of found) for (const child of children) found.push(child);
    return found;
  }
}

/** A graph that is cut down to single vertices. */
export interface Dissection {
  readonly graph: Digraph;
  readonly weights: ArrayLike<number>;
  /** It cuts nothing. Its children are the connected parts. */
  readonly root: Split;
  /** For each vertex the lowest cell that holds it, and for each edge its end on the smaller side of its cut. */
  readonly homes: readonly Split[];
  readonly smallerEnds: Int32Array;
}
