import type { PlaceSource, Position, SourceAlias, SourcePlace } from '@pn/graph';
import { checkCount, LIMITS } from '../limits.js';
import { Editions } from '../osm/editions.js';
import type { NodeTable } from '../osm/node-table.js';
import type { Entity, Member } from '../osm/sink.js';
import { isTravelled } from '../rules/road-kind.js';
import { type Tags, textOf } from '../rules/tags.js';
import { interpolate, numbersIn, positionsAlong } from './numbers.js';
import { middleOf, type Outlines } from './outlines.js';
import { addressIn, type Description, describe, namesIn } from './tags.js';

interface WayFacts {
  readonly description?: Description;
  readonly aliases?: readonly string[];
  readonly interpolation?: { readonly rule: string } & ReturnType<typeof addressIn>;
}

interface RelationFacts {
  readonly description: Description;
  readonly members: readonly Member[];
  /** It names the street of its houses, and is no place itself. */
  readonly isStreet: boolean;
}

/** Of each way in a relation. Many relations may share one long way. */
const MOST_SAMPLES = 32;

const inOrder = <Facts>(held: Map<number, Facts>) => [...held].sort(([a], [b]) => a - b);

function factsOfWay(tags: Tags): WayFacts | undefined {
  const rule = textOf(tags, 'addr:interpolation');
  if (rule && !tags.has('addr:housenumber')) return { interpolation: { ...addressIn(tags), rule } };
  const description = describe(tags);
  const names = isTravelled(tags) ? namesIn(tags) : [];
  const aliases = names.length > Number(tags.has('name')) ? names : undefined;
  return description || aliases ? { description, aliases } : undefined;
}

function factsOfRelation(tags: Tags, members: readonly Member[]): RelationFacts | undefined {
  const type = tags.get('type');
  if (type === 'associatedStreet') {
    const description = { number: '', street: textOf(tags, 'name'), town: '', names: [], category: '' };
    return { description, members, isStreet: true };
  }
  const description =
    type === 'multipolygon' || type === 'boundary' || type === 'site' ? describe(tags) : undefined;
  return description && { description, members, isStreet: false };
}

/** Gathers addresses and named places from a stream of OSM objects, in any order. Positions come from `nodes` at the end. */
export class PlaceCollector {
  readonly #table: NodeTable;
  readonly #outlines: Outlines;
  readonly #relationEditions = new Editions('relations');
  readonly #nodes = new Map<number, Description>();
  readonly #ways = new Map<number, WayFacts>();
  readonly #relations = new Map<number, RelationFacts>();
  #members = 0;

  constructor(nodes: NodeTable, outlines: Outlines) {
    this.#outlines = outlines;
    this.#table = nodes;
  }

  /** For the best copy so far of a node in the box. */
  node({ id, tags, deleted }: Entity): void {
    this.#hold(this.#nodes, id, deleted || tags.size === 0 ? undefined : describe(tags));
  }

  /** Likewise for a way. */
  way(entity: Entity): void {
    this.#hold(this.#ways, entity.id, entity.deleted ? undefined : factsOfWay(entity.tags));
  }

  relation(entity: Entity, members: readonly Member[]): void {
    if (this.#relationEditions.admit(entity) < 0) return;
    const facts = entity.deleted ? undefined : factsOfRelation(entity.tags, members);
    this.#members += facts ? members.length : 0;
    checkCount(this.#members, LIMITS.heldPlaces, 'members of places', '--no-places');
    this.#hold(this.#relations, entity.id, facts);
  }

  finish(): PlaceSource {
    const places: SourcePlace[] = [];
    const aliases: SourceAlias[] = [];
    const streets = new Map<string, string>();
    for (const [, { description, members, isStreet }] of inOrder(this.#relations))
      if (isStreet) for (const { type, ref } of members) streets.set(`${type} ${ref}`, description.street);
    const add = (description: Description, position: Position | undefined, key = '') => {
      if (!position) return;
      const street = description.street || (description.number && streets.get(key)) || '';
      const [number = '', ...more] = numbersIn(description.number);
      const place = { ...description, number, street, position: { lat: position.lat, lon: position.lon } };
      if (place.names.length > 0 || (number && street)) places.push(place);
      if (street) for (const other of more) places.push({ ...place, number: other, names: [] });
      checkCount(places.length, LIMITS.heldPlaces, 'places and addresses', '--bbox or --no-places');
    };
    for (const [id, description] of inOrder(this.#nodes))
      add(description, this.#table.node(id), `node ${id}`);
    for (const [id, { description, aliases: names, interpolation }] of inOrder(this.#ways)) {
      const nodes = this.#lineOf(id);
      if (nodes.length === 0) continue;
      const isClosed = nodes[0].id === nodes[nodes.length - 1].id;
      if (description)
        add(description, isClosed ? middleOf(nodes) : positionsAlong(nodes, [0.5])[0], `way ${id}`);
      if (names) aliases.push({ nodes, names });
      if (!interpolation) continue;
      const line = nodes.map((node) => ({ ...node, address: this.#nodes.get(Number(node.id)) }));
      for (const { position, ...address } of interpolate(line, interpolation.rule, interpolation))
        add({ ...address, names: [], category: '' }, position, `way ${id}`);
    }
    for (const [id, { description, members, isStreet }] of inOrder(this.#relations))
      if (!isStreet) add(description, this.#middleOf(members), `relation ${id}`);
    return { places, aliases };
  }

  #hold<Facts>(held: Map<number, Facts>, id: number, facts: Facts | undefined): void {
    if (facts)
      checkCount(
        held.set(id, facts).size,
        LIMITS.heldPlaces,
        'places and addresses',
        '--bbox or --no-places',
      );
    else held.delete(id);
  }

  #lineOf(way: number) {
    return Array.from(this.#outlines.refsOf(way), (ref) => this.#table.node(ref)).filter(
      (node) => node !== undefined,
    );
  }

  /** Its label if it has one, or else the middle of its outer ways. */
  #middleOf(members: readonly Member[]): Position | undefined {
    const label = members.find(({ type, role }) => type === 'node' && role === 'label');
    const points = members.flatMap(({ type, ref, role }) =>
      type === 'way' && role !== 'inner' ? this.#samplesOf(ref) : [],
    );
    return (label && this.#table.node(label.ref)) ?? (points.length > 0 ? middleOf(points) : undefined);
  }

  #samplesOf(way: number): Position[] {
    const refs = this.#outlines.refsOf(way);
    const count = Math.min(refs.length, MOST_SAMPLES);
    return Array.from({ length: count }, (_, i) =>
      this.#table.node(refs[Math.floor((i * refs.length) / count)]),
    ).filter((node) => node !== undefined);
  }
}
