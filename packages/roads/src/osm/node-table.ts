import type { RoadNode } from '@pn/graph';
import { type BoundingBox, isInside, positionAt, toUnits, UNITS_PER_DEGREE } from '../geography.js';
import type { NodeSource } from '../network-builder.js';
import { type NodeRule, nodeRuleOf } from '../rules/node.js';
import { Editions } from './editions.js';
import { withRoom } from './pair-index.js';
import type { Entity } from './sink.js';

const PRESENT = 1;
/** It has tags, or a way uses it. */
const PURPOSEFUL = 2;

/** The nodes of an OSM file that lie in the box, in typed arrays. */
export class NodeTable implements NodeSource {
  readonly #box: BoundingBox | undefined;
  readonly #editions = new Editions('nodes');
  readonly #rules = new Map<number, NodeRule>();
  /** Latitude, longitude and flags for each row. */
  #rows: Int32Array = new Int32Array(3 * 1024);

  constructor(box: BoundingBox | undefined) {
    this.#box = box;
  }

  /** Says whether this copy of the node is now the one held. */
  add(entity: Entity, lat: number, lon: number): boolean {
    const position = entity.deleted ? undefined : positionAt(lat, lon);
    const present = position !== undefined && isInside(this.#box, position);
    if (!present && !entity.deleted && this.#editions.find(entity.id) < 0) return false;
    const held = this.#editions.size;
    const at = 3 * this.#editions.admit(entity);
    if (at < 0) return false;
    this.#rows = withRoom(this.#rows, at + 3);
    this.#rows[at] = toUnits(position?.lat ?? 0);
    this.#rows[at + 1] = toUnits(position?.lon ?? 0);
    this.#rows[at + 2] = (present ? PRESENT : 0) | (entity.tags.size > 0 ? PURPOSEFUL : 0);
    const rule = nodeRuleOf(entity.tags);
    if (rule) this.#rules.set(entity.id, rule);
    else if (at < 3 * held) this.#rules.delete(entity.id);
    return true;
  }

  /** Notes that a way uses these nodes, and says whether any of them is here. */
  touch(refs: readonly number[]): boolean {
    let found = false;
    for (const ref of refs) {
      const row = this.#editions.find(ref);
      if (row >= 0) this.#rows[3 * row + 2] |= PURPOSEFUL;
      found ||= row >= 0;
    }
    return found;
  }

  /** The share of nodes that have no tags and that no later way uses. */
  strayShare(): number {
    let strays = 0;
    for (let row = 0; row < this.#editions.size; row++) if (this.#rows[3 * row + 2] === PRESENT) strays++;
    return strays / Math.max(1, this.#editions.size);
  }

  node(ref: number): RoadNode | undefined {
    const at = 3 * this.#editions.find(ref);
    if (at < 0 || !(this.#rows[at + 2] & PRESENT)) return undefined;
    return {
      id: String(ref),
      lat: this.#rows[at] / UNITS_PER_DEGREE,
      lon: this.#rows[at + 1] / UNITS_PER_DEGREE,
    };
  }

  rule(ref: number): NodeRule | undefined {
    return this.#rules.get(ref);
  }
}
