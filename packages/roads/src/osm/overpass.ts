import { parseDecimal } from '../input/cells.js';
import { badInput, damaged } from '../input/faults.js';
import { isObject, type JsonObject } from '../input/json.js';
import { type Entity, type OsmSink, parseId } from './sink.js';

/** The members of a JSON object that can stand as tags, as text. */
export function tagsIn(object: unknown): Map<string, string> {
  const tags = new Map<string, string>();
  for (const [key, value] of Object.entries(isObject(object) ? object : {})) {
    const items = [value].flat().filter((item) => typeof item !== 'object' && item !== '');
    if (items.length > 0) tags.set(key.trim(), items.join(';'));
  }
  return tags;
}

/** A JSON number, or one written as a string. Anything else is NaN. */
export function coordinateIn(value: unknown): number {
  return typeof value === 'number' ? value : parseDecimal(typeof value === 'string' ? value : undefined);
}

function idOf(value: unknown): number {
  if (typeof value !== 'number') return parseId(typeof value === 'string' ? value : undefined);
  // Parsing has already rounded anything larger, so 2^53 itself can't be told from its neighbour.
  if (!Number.isSafeInteger(value)) throw badInput(`the id ${value} is not a whole number within ±2^53`);
  return value;
}

const listIn = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);

function readWay(element: JsonObject, entity: Entity, sink: OsmSink): void {
  if (!Array.isArray(element.nodes) && entity.tags.has('highway') && !entity.deleted) {
    throw badInput(`way ${entity.id} lists no nodes; end the Overpass query with "out body; >; out body;"`);
  }
  const refs = listIn(element.nodes).map(idOf);
  // `out geom` puts the positions on the way, with null for those outside the query's box.
  const points = listIn(element.geometry);
  if (points.length > refs.length && refs.length > 0)
    throw damaged(`way ${entity.id} has more points than nodes`);
  for (const [i, ref] of refs.entries()) {
    const point = points[i];
    if (isObject(point)) sink.location(ref, coordinateIn(point.lat), coordinateIn(point.lon));
  }
  sink.way(entity, refs);
}

/** Reads one of the `elements` that Overpass and the OSM API write. */
export function readElement(element: unknown, sink: OsmSink): void {
  if (!isObject(element) || typeof element.type !== 'string') throw damaged('an element has no type');
  if (!['node', 'way', 'relation'].includes(element.type)) return;
  const entity: Entity = {
    id: idOf(element.id),
    version: typeof element.version === 'number' ? element.version : 0,
    deleted: element.visible === false,
    tags: tagsIn(element.tags),
  };
  if (element.type === 'node') sink.node(entity, coordinateIn(element.lat), coordinateIn(element.lon));
  else if (element.type === 'way') readWay(element, entity, sink);
  else {
    const text = (value: unknown) => (typeof value === 'string' ? value : '');
    const members = listIn(element.members).filter(isObject);
    sink.relation(
      entity,
      members.map(({ type, ref, role, geometry }) => ({
        type: text(type),
        ref: idOf(ref),
        role: text(role),
        ...(Array.isArray(geometry) && {
          line: geometry.filter(isObject).flatMap(({ lon, lat }) => [coordinateIn(lon), coordinateIn(lat)]),
        }),
      })),
    );
  }
}
