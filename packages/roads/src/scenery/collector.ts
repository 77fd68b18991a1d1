import type { SourceShape } from '@pn/graph';
import { checkCount, LIMITS } from '../limits.js';
import { Editions } from '../osm/editions.js';
import type { NodeTable } from '../osm/node-table.js';
import type { Entity, Geometry, Member } from '../osm/sink.js';
import type { Outlines } from '../places/outlines.js';
import { isTravelled } from '../rules/road-kind.js';
import type { Tags } from '../rules/tags.js';
import { type Look, lookOf } from './tags.js';

const FLAGS = '--bbox or --no-scenery';

const inOrder = <Facts>(held: Map<number, Facts>) => [...held].sort(([a], [b]) => a - b);

/** Gathers what is drawn besides the streets from a stream of OSM objects, in any order. Positions come at the end. */
export class SceneryCollector {
  readonly #table: NodeTable;
  readonly #outlines: Outlines;
  readonly #relationEditions = new Editions('relations');
  readonly #nodes = new Map<number, Look>();
  readonly #ways = new Map<number, Look>();
  readonly #relations = new Map<number, { look: Look; members: readonly Member[] }>();
  readonly #drawn: SourceShape[] = [];
  #points = 0;

  constructor(nodes: NodeTable, outlines: Outlines) {
    this.#table = nodes;
    this.#outlines = outlines;
  }

  /** For the best copy so far of a node in the box. */
  node({ id, tags, deleted }: Entity): void {
    this.#hold(this.#nodes, id, deleted || !tags.has('name') ? undefined : lookOf(tags, 'point'));
  }

  /** Likewise for a way. */
  way({ id, tags, deleted }: Entity, refs: readonly number[]): void {
    const isClosed = refs.length > 3 && refs[0] === refs.at(-1);
    this.#hold(this.#ways, id, deleted ? undefined : lookOf(tags, isClosed ? 'ring' : 'line'));
  }

  relation(entity: Entity, members: readonly Member[]): void {
    if (this.#relationEditions.admit(entity) < 0) return;
    const isArea = !entity.deleted && entity.tags.get('type') === 'multipolygon';
    const look = isArea ? lookOf(entity.tags, 'ring') : undefined;
    if (look) this.#count(members.reduce((sum, { line }) => sum + 1 + (line?.length ?? 0) / 2, 0));
    // The ways of an island's coast are tagged themselves, and only they have a direction.
    this.#hold(this.#relations, entity.id, look && look.kind !== 'coast' ? { look, members } : undefined);
  }

  /** For a feature that comes with its own coordinates. */
  drawing(tags: Tags, { form, read }: Geometry): void {
    // It comes as a way too.
    if (form === 'line' && isTravelled(tags)) return;
    const look = lookOf(form === 'ring' ? new Map([...tags, ['area', 'yes']]) : tags, form);
    // A closed coast may come as a polygon too, which has lost its direction.
    if (!look || (form === 'ring' && look.kind === 'coast')) return;
    const [line, ...holes] = read();
    if (!line) return;
    this.#count(holes.reduce((sum, hole) => sum + hole.length, line.length) / 2);
    checkCount(this.#drawn.push({ ...look, lines: [line], holes }), LIMITS.heldPlaces, 'shapes', FLAGS);
  }

  finish(): SourceShape[] {
    const shapes = this.#drawn;
    for (const [id, look] of inOrder(this.#nodes))
      shapes.push({ ...look, lines: this.#runsOf([id]), holes: [] });
    for (const [id, look] of inOrder(this.#ways))
      shapes.push({ ...look, lines: this.#runsOf(this.#outlines.refsOf(id)), holes: [] });
    for (const [, { look, members }] of inOrder(this.#relations)) {
      const ways = [
        ...new Map(members.filter(({ type }) => type === 'way').map((way) => [way.ref, way])).values(),
      ];
      const linesOf = (isInner: boolean) =>
        ways
          .filter(({ role }) => (role === 'inner') === isInner)
          .flatMap(({ ref, line }) => (line ? [line] : this.#runsOf(this.#outlines.refsOf(ref))));
      shapes.push({ ...look, lines: linesOf(false), holes: linesOf(true) });
    }
    return shapes.filter(({ lines }) => lines.length > 0);
  }

  #hold<Facts>(held: Map<number, Facts>, id: number, facts: Facts | undefined): void {
    if (facts) checkCount(held.set(id, facts).size, LIMITS.heldPlaces, 'shapes', FLAGS);
    else held.delete(id);
  }

  #count(points: number): void {
    this.#points += points;
    checkCount(this.#points, LIMITS.heldObjects, 'points in its scenery', FLAGS);
  }

  /** The stretches between missing nodes. */
  #runsOf(refs: ArrayLike<number>): number[][] {
    this.#count(refs.length);
    const runs: number[][] = [[]];
    for (let i = 0; i < refs.length; i++) {
      const node = this.#table.node(refs[i]);
      const run = runs[runs.length - 1];
      if (node) run.push(node.lon, node.lat);
      else if (run.length > 0) runs.push([]);
    }
    return runs.filter((run) => run.length > 0);
  }
}
