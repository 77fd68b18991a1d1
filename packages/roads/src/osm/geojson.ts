import type { Position } from '@pn/graph';
import { checkCoordinateSystem, positionAt, toUnits } from '../geography.js';
import { damaged } from '../input/faults.js';
import { isObject, type JsonObject } from '../input/json.js';
import type { Warn } from '../input/text.js';
import { checkCount, LIMITS } from '../limits.js';
import { nodeRuleOf } from '../rules/node.js';
import { isTravelled } from '../rules/road-kind.js';
import { firstOf, isNo, isYes, type Tags } from '../rules/tags.js';
import { drawingsIn } from '../scenery/drawings.js';
import { featureTags, isGraphEdge } from './feature-tags.js';
import { coordinateIn, tagsIn } from './overpass.js';
import { PairIndex } from './pair-index.js';
import type { OsmSink } from './sink.js';

/** A line with one of these keys is something other than a road. */
const OTHER_LINES =
  'railway waterway aeroway aerialway power boundary natural barrier building landuse route man_made'.split(
    ' ',
  );

function listIn(value: unknown): readonly unknown[] {
  if (!Array.isArray(value)) throw damaged('a geometry has no proper coordinates');
  return value;
}

function positionIn(point: unknown): Position {
  const [lon, lat] = listIn(point);
  return positionAt(coordinateIn(lat), coordinateIn(lon));
}

/**
 * Presents GeoJSON as OSM objects. Lines meet where they share a coordinate. The distinct coordinates of all lines,
 * roads or not, are numbered from 1 in file order, so that the options never change an id.
 */
export class GeoJsonReader {
  readonly #sink: OsmSink;
  readonly #points = new PairIndex('points');
  readonly #markedPoints: { position: Position; tags: Tags }[] = [];
  /** Lines that say nothing of what they are. They count as streets unless some line names a highway. */
  #plainLines: { refs: number[]; tags: Tags }[] | undefined = [];
  /** The two-way edges of a graph whose opposites have not come yet. */
  readonly #unpaired = new Set<string>();
  #plainPoints = 0;
  #ways = 0;

  constructor(sink: OsmSink) {
    this.#sink = sink;
  }

  #way(refs: readonly number[], tags: Tags): void {
    this.#sink.way({ id: ++this.#ways, version: 0, deleted: false, tags }, refs);
  }

  /** Lays a two-way street once, in the direction of its OSM way, although a graph has an edge for each direction. */
  #edge(refs: readonly number[], tags: Tags): void {
    // Edges that leave a junction by the same point and come back by the same point are the same street.
    const keyOf = (path: readonly number[]) => `${path.slice(0, 2)} ${path.slice(-2)} ${path.length}`;
    if (this.#unpaired.delete(keyOf(refs.toReversed()))) return;
    checkCount(this.#unpaired.add(keyOf(refs)).size, LIMITS.heldRoads, 'ways for cars');
    this.#way(isYes(firstOf(tags, 'reversed')) ? refs.toReversed() : refs, tags);
  }

  #line(coordinates: unknown, tags: Tags): void {
    const refs = listIn(coordinates).map((point) => {
      const { lat, lon } = positionIn(point);
      // A line cut at the antimeridian (RFC 7946, section 3.1.9) goes on from the same point.
      const id = this.#points.add(toUnits(lat), toUnits(lon === -180 ? 180 : lon)) + 1;
      this.#sink.location(id, lat, lon);
      return id;
    });
    if (isTravelled(tags)) {
      if (tags.has('highway')) this.#plainLines = undefined;
      if (isGraphEdge(tags) && isNo(firstOf(tags, 'oneway'))) this.#edge(refs, tags);
      else this.#way(refs, tags);
    } else if (this.#plainLines && !OTHER_LINES.some((key) => tags.has(key))) {
      this.#plainPoints += refs.length;
      checkCount(this.#plainPoints, LIMITS.roadPoints, 'points along lines with no highway property');
      this.#plainLines.push({ refs, tags });
    }
  }

  #geometry(geometry: unknown, tags: Tags): void {
    if (geometry === null) return;
    if (!isObject(geometry)) throw damaged('a feature has no geometry');
    const { type, coordinates } = geometry;
    for (const drawing of drawingsIn(geometry)) this.#sink.drawing?.(tags, drawing);
    if (type === 'LineString') this.#line(coordinates, tags);
    else if (type === 'MultiLineString') for (const line of listIn(coordinates)) this.#line(line, tags);
    else if (type === 'GeometryCollection')
      for (const part of listIn(geometry.geometries)) this.#geometry(part, tags);
    else if (type === 'Polygon' || type === 'MultiPolygon')
      this.#way([], new Map([...tags, ['area', 'yes']]));
    else if (type !== 'Point' && type !== 'MultiPoint') throw damaged('a geometry is of no known type');
    else if (type === 'Point' && nodeRuleOf(tags))
      this.#markedPoints.push({ position: positionIn(coordinates), tags });
  }

  feature(feature: unknown): void {
    if (!isObject(feature)) throw damaged('a feature is not an object');
    this.#geometry(feature.geometry, featureTags(feature.properties));
  }

  /** Reads what is left of a document after its `features`, and says whether it was GeoJSON. */
  document(root: JsonObject): boolean {
    const system = isObject(root.crs) ? tagsIn(root.crs.properties).get('name') : undefined;
    if (system) checkCoordinateSystem(system);
    if (root.type === 'Feature') this.feature(root);
    else if (typeof root.type === 'string' && (root.coordinates || root.geometries))
      this.#geometry(root, new Map());
    else return Array.isArray(root.features);
    return true;
  }

  finish(warn: Warn): void {
    if (this.#plainLines?.length)
      warn('No line has a "highway" property, so all count as unclassified streets.');
    for (const { refs, tags } of this.#plainLines ?? [])
      this.#way(refs, new Map([...tags, ['highway', 'unclassified']]));
    for (const { position, tags } of this.#markedPoints) {
      const id = this.#points.find(toUnits(position.lat), toUnits(position.lon)) + 1;
      if (id > 0) this.#sink.node({ id, version: 0, deleted: false, tags }, position.lat, position.lon);
    }
  }
}
