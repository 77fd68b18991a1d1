import type { ConditionCheck } from '../conditions/condition-check.js';
import { checkCount, LIMITS } from '../limits.js';
import type { ReadRoadsOptions } from '../options.js';
import { PlaceCollector } from '../places/collector.js';
import { Outlines } from '../places/outlines.js';
import { count, type Imported, type RestrictionFault, type WayFault } from '../report.js';
import { isTravelled } from '../rules/road-kind.js';
import { NO_TAGS, type Tags } from '../rules/tags.js';
import { isRestriction, turnRulesOf } from '../rules/turn.js';
import { wayRuleOf } from '../rules/way.js';
import { SceneryCollector } from '../scenery/collector.js';
import { Editions } from './editions.js';
import { layRoads } from './lay-roads.js';
import { NodeTable } from './node-table.js';
import type { Relation } from './restriction-paths.js';
import { placeRestrictions } from './restrictions.js';
import type { RoadWay } from './road.js';
import type { Entity, Geometry, Member, OsmSink } from './sink.js';

const byId = (a: { id: number }, b: { id: number }) => a.id - b.id;

/**
 * Gathers what cars need from a stream of OSM objects, and makes a network that does not depend on their order. With
 * a box, all nodes must have been given before the ways, so that ways beyond it need not be held.
 */
export class OsmCollector implements OsmSink {
  readonly nodes: NodeTable;
  readonly #options: ReadRoadsOptions;
  readonly #places: PlaceCollector | undefined;
  readonly #scenery: SceneryCollector | undefined;
  readonly #outlines = new Outlines();
  readonly #wayEditions = new Editions('ways');
  readonly #ways: (RoadWay | WayFault | undefined)[] = [];
  readonly #relationEditions = new Editions('turn restrictions');
  readonly #relations: (Relation | RestrictionFault | undefined)[] = [];
  #outside = 0;
  #heldRefs = 0;
  #heldRoads = 0;
  #heldMembers = 0;

  constructor(options: ReadRoadsOptions) {
    this.#options = options;
    this.nodes = new NodeTable(options.bbox);
    this.#places = options.places ? new PlaceCollector(this.nodes, this.#outlines) : undefined;
    this.#scenery = options.scenery ? new SceneryCollector(this.nodes, this.#outlines) : undefined;
  }

  node(entity: Entity, lat: number, lon: number): void {
    if (!this.nodes.add(entity, lat, lon)) return;
    this.#places?.node(entity);
    this.#scenery?.node(entity);
  }

  drawing(tags: Tags, drawing: Geometry): void {
    this.#scenery?.drawing(tags, drawing);
  }

  location(id: number, lat: number, lon: number): void {
    this.nodes.add({ id, version: 0, deleted: false, tags: NO_TAGS }, lat, lon);
  }

  way(entity: Entity, refs: readonly number[]): void {
    const inside = this.nodes.touch(refs) || !this.#options.bbox;
    if ((this.#places || this.#scenery) && this.#outlines.add(entity, refs, inside)) {
      this.#places?.way(entity);
      this.#scenery?.way(entity, refs);
    }
    const highway = isTravelled(entity.tags) && !entity.deleted;
    if (!(highway && inside) && !entity.deleted && this.#wayEditions.find(entity.id) < 0) {
      if (highway) this.#outside++;
      return;
    }
    const row = this.#wayEditions.admit(entity);
    if (row < 0) return;
    const rule = highway ? wayRuleOf(entity.tags) : undefined;
    if (typeof rule === 'object') {
      this.#heldRefs += refs.length;
      checkCount(this.#heldRefs, LIMITS.heldObjects, 'references to nodes', '--bbox');
      checkCount(++this.#heldRoads, LIMITS.heldRoads, 'ways for cars', '--bbox');
      const { profile, fault, seconds, drivingSide } = rule;
      const distinct = refs.filter((ref, i) => ref !== refs[i - 1]);
      this.#ways[row] = { id: entity.id, refs: distinct, profile, fault, seconds, drivingSide };
    } else this.#ways[row] = rule;
  }

  relation(entity: Entity, members: readonly Member[]): void {
    this.#places?.relation(entity, members);
    this.#scenery?.relation(entity, members);
    const restriction = isRestriction(entity.tags) && !entity.deleted;
    if (!restriction && !entity.deleted && this.#relationEditions.find(entity.id) < 0) return;
    const row = this.#relationEditions.admit(entity);
    if (row < 0) return;
    const rules = restriction ? turnRulesOf(entity.tags) : undefined;
    if (typeof rules === 'object') this.#heldMembers += rules.length * (1 + members.length);
    checkCount(this.#heldMembers, LIMITS.heldRoads, 'turn restrictions and their members');
    this.#relations[row] = typeof rules === 'object' ? { id: entity.id, members, rules } : rules;
  }

  /** The restrictions in order, without the rules whose times can't be read. */
  async #readableRelations(check: ConditionCheck): Promise<Relation[]> {
    const relations = this.#relations.filter((relation) => typeof relation === 'object').sort(byId);
    for (const [i, relation] of relations.entries()) {
      const rules = [];
      for (const rule of relation.rules) {
        const when = await check.mend(rule.when);
        if (when || !rule.when) rules.push({ ...rule, when });
      }
      relations[i] = { ...relation, rules };
    }
    return relations;
  }

  async finish(format: string, check: ConditionCheck): Promise<Imported> {
    const roads = this.#ways.filter((way) => typeof way === 'object').sort(byId);
    const { builder, laid, dropped, extras } = layRoads(roads, this.nodes, this.#options);
    count(dropped, 'outside the box', this.#outside);
    for (const way of this.#ways) if (typeof way === 'string') count(dropped, way);

    const relations = await this.#readableRelations(check);
    const wayOf = (id: number) => {
      const way = this.#ways[this.#wayEditions.find(id)];
      return typeof way === 'object' ? (way.fault ?? way) : way;
    };
    const { restrictions, timedRestrictions, kept, skipped } = placeRestrictions(relations, {
      wayOf,
      nodes: this.nodes,
      laid,
      builder,
    });
    for (const relation of this.#relations) if (typeof relation === 'string') count(skipped, relation);
    return {
      format,
      network: {
        nodes: builder.nodes,
        ways: builder.ways,
        restrictions,
        extras: { ...extras, timedRestrictions },
      },
      speeds: [],
      places: this.#places?.finish(),
      scenery: this.#scenery?.finish(),
      ways: { kept: laid.size, dropped },
      missingNodes: builder.missing.size,
      barriers: builder.barriers.size,
      restrictions: { kept, skipped },
    };
  }
}
