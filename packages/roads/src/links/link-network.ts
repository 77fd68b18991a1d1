import type { Position, SegmentSpeed } from '@pn/graph';
import { isInside, metresBetween } from '../geography.js';
import { badInput, quoted } from '../input/faults.js';
import { checkCount, checkRoadPoints, LIMITS } from '../limits.js';
import { exclusionOf, type ReadRoadsOptions } from '../options.js';
import { count, type Imported, type Tally, type WayFault } from '../report.js';
import type { NodeRule } from '../rules/node.js';
import type { Tags } from '../rules/tags.js';
import { layStreets, type RuledNode } from './lay-streets.js';
import { type FileLink, linkRuleOf, privateSpeed, type RuledLink } from './link.js';
import { innerPoints } from './shape.js';
import { addStreet, courseOf, type DrawnLink, reversed } from './street.js';

const sortedValues = <T>(map: ReadonlyMap<string, T>) =>
  [...map].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, value]) => value);

/** Gathers junctions and links in any order, and makes a network that depends on neither that nor private data. */
export class LinkNetwork {
  readonly #options: ReadRoadsOptions;
  readonly #junctions = new Map<string, RuledNode>();
  readonly #links: RuledLink[] = [];
  readonly #sideLinks: RuledLink[] = [];
  readonly #dropped: Tally<WayFault> = {};
  #points = 0;
  #sidePoints = 0;

  constructor(options: ReadRoadsOptions) {
    this.#options = options;
  }

  junction(id: string, position: Position, rule?: NodeRule): void {
    const known = this.#junctions.get(id)?.node;
    if (known && metresBetween(known, position) > 0)
      throw badInput(`node ${quoted(id)} is given in two places`);
    this.#junctions.set(id, { node: { id, ...position }, rule });
    checkCount(this.#junctions.size, LIMITS.roadPoints, 'nodes');
  }

  link(link: FileLink, tags: Tags): void {
    const rule = linkRuleOf(link, tags, link.twoWay);
    const outside = link.geometry.some((point) => !isInside(this.#options.bbox, point));
    const fault = typeof rule === 'string' ? rule : (rule.fault ?? exclusionOf(rule.profile, this.#options));
    if (fault || outside) count(this.#dropped, fault ?? 'outside the box');
    if (outside || typeof rule === 'string' || (fault && link.unseen)) return;
    if (fault) this.#sidePoints += Math.max(2, link.geometry.length);
    else this.#points += Math.max(2, link.geometry.length);
    checkRoadPoints(this.#points);
    checkCount(this.#sidePoints, LIMITS.heldObjects, 'points along roads that are left out', '--bbox');
    const whole = link.twoWay || link.streetIsTwoWay === false ? undefined : linkRuleOf(link, tags, true);
    const wholeProfile = typeof whole === 'object' ? whole.profile : undefined;
    (fault ? this.#sideLinks : this.#links).push({ ...link, profile: rule.profile, wholeProfile });
  }

  #junction(id: string) {
    const junction = this.#junctions.get(id);
    if (!junction)
      throw badInput(`a link ends at node ${quoted(id)}, which is missing; export the whole network again`);
    return junction;
  }

  /** Gives each link its inner points, and both directions if its street is two-way and no link runs the other way. */
  #shaped(links: readonly RuledLink[], twoWayUnlessTold: boolean): (FileLink & DrawnLink)[] {
    const shaped = links.map((link) => ({
      ...link,
      shape: innerPoints(link.geometry, this.#junction(link.from).node, this.#junction(link.to).node),
    }));
    const courses = new Set(shaped.map(courseOf));
    return shaped.map((link) => {
      const { wholeProfile, streetIsTwoWay = twoWayUnlessTold } = link;
      const alone = wholeProfile && streetIsTwoWay && !courses.has(courseOf(reversed(link)));
      return alone ? { ...link, profile: wholeProfile, twoWay: true } : link;
    });
  }

  /** With `twoWayUnlessTold`, a directed link that says nothing of its street is taken for one of a two-way street. */
  finish(format: string, twoWayUnlessTold = false): Imported {
    const streets = new Map<string, DrawnLink>();
    const speeds = new Map<string, SegmentSpeed>();
    const addSpeed = ({ from, to, shape }: DrawnLink, speed: number) => {
      const row = { from, to, speed, through: shape[0] ?? null };
      const key = JSON.stringify([from, to, row.through]);
      // Of links that nothing public tells apart, a driver takes the fastest.
      if (speed >= (speeds.get(key)?.speed ?? 0)) speeds.set(key, row);
    };
    const hasLength = ({ from, to, shape }: DrawnLink) => from !== to || shape.length > 0;
    let kept = 0;
    for (const link of this.#shaped(this.#links, twoWayUnlessTold)) {
      const start = this.#junction(link.from).node;
      const end = this.#junction(link.to).node;
      if (![start, end].every((node) => isInside(this.#options.bbox, node)))
        count(this.#dropped, 'outside the box');
      else if (!hasLength(link)) count(this.#dropped, 'without two neighbouring nodes');
      else {
        addStreet(streets, link);
        kept++;
        const speed = privateSpeed(link, [start, ...link.shape, end]);
        if (speed !== undefined) addSpeed(link, speed);
        if (speed !== undefined && link.twoWay) addSpeed(reversed(link), speed);
      }
    }
    // A link that is left out may name a node that is missing.
    const sideLinks = this.#sideLinks.filter(
      ({ from, to }) => this.#junctions.has(from) && this.#junctions.has(to),
    );
    const sideStreets = new Map<string, DrawnLink>();
    for (const link of this.#shaped(sideLinks, twoWayUnlessTold).filter(hasLength))
      addStreet(sideStreets, link);
    return {
      format,
      ...layStreets(sortedValues(streets), sortedValues(sideStreets), (id) => this.#junction(id)),
      speeds: sortedValues(speeds),
      ways: { kept, dropped: this.#dropped },
      missingNodes: 0,
      restrictions: { kept: 0, skipped: {} },
    };
  }
}
