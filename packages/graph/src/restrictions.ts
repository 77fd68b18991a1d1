import type { LinkedNetwork, Restriction } from './links.js';

/** How far a car has come along one or more restrictions that begin alike: a node of a trie over their paths. */
export interface RestrictionPrefix {
  readonly id: number;
  readonly kind: Restriction['kind'];
  readonly when: Restriction['when'];
  readonly next: Map<number, RestrictionPrefix>;
  complete: boolean;
}

/** The restrictions whose whole path a car could drive. */
export function drivableRestrictions({ nodes, links, restrictions }: LinkedNetwork): Restriction[] {
  const named = new Set(restrictions.flatMap(({ path }) => path));
  const open = new Set<number>();
  for (const { low, high, road } of links) {
    if (!named.has(low)) continue;
    if (road.forwardSpeed > 0) open.add(low * nodes.length + high);
    if (road.backwardSpeed > 0) open.add(high * nodes.length + low);
  }
  return restrictions.filter(
    ({ path }) =>
      path.length >= 3 && path.slice(1).every((node, i) => open.has(path[i] * nodes.length + node)),
  );
}

/** Follows a car through all restrictions at once, so that they may overlap in any way. */
export class RestrictionMatcher {
  /** By the first node of a path, the trie of each kind and time. */
  readonly #roots = new Map<number, RestrictionPrefix[]>();

  constructor(restrictions: readonly Restriction[]) {
    let count = 0;
    for (const { kind, path, when } of restrictions) {
      const fresh = (): RestrictionPrefix => ({ id: count++, kind, when, next: new Map(), complete: false });
      const roots = this.#roots.get(path[0]) ?? [];
      this.#roots.set(path[0], roots);
      let progress = roots.find((root) => root.kind === kind && root.when === when) ?? fresh();
      if (!roots.includes(progress)) roots.push(progress);
      for (const node of path.slice(1)) {
        const next = progress.next.get(node) ?? fresh();
        progress.next.set(node, next);
        progress = next;
      }
      progress.complete = true;
    }
  }

  /**
   * What binds a car after it drives `path`, given what bound it before, or null if it may never drive it. The times at
   * which it may not are added to `bannedWhen`.
   */
  drive(
    before: readonly RestrictionPrefix[],
    path: readonly number[],
    bannedWhen?: Set<string>,
  ): readonly RestrictionPrefix[] | null {
    let binding = before;
    for (let i = 1; i < path.length; i++) {
      const roots = this.#roots.get(path[i - 1]);
      if (binding.length === 0 && !roots) continue;
      const after: RestrictionPrefix[] = [];
      for (const progress of binding) {
        const next = progress.next.get(path[i]);
        if (progress.kind === 'only' ? !next : next?.complete) {
          if (progress.when === undefined) return null;
          bannedWhen?.add(progress.when);
        }
        if (next && !next.complete) after.push(next);
      }
      for (const root of roots ?? []) {
        const next = root.next.get(path[i]);
        if (next) after.push(next);
      }
      binding = after;
    }
    return binding;
  }
}
