import { parseDecimal } from '../input/cells.js';
import type { Text } from '../input/text.js';
import { type Attributes, parseXml } from '../input/xml.js';
import { checkRemark, type Entity, type Member, type OsmSink, parseId } from './sink.js';

/** Reads OSM XML as the API, osmium, JOSM and Overpass write it. */
export function readOsmXml(text: Text, sink: OsmSink): Promise<void> {
  let object: Attributes = {};
  let tags = new Map<string, string>();
  let refs: number[] = [];
  let members: (Member & { line?: number[] })[] = [];
  const entity = (): Entity => ({
    id: parseId(object.id),
    version: Number(object.version ?? 0),
    deleted: object.action === 'delete' || object.visible === 'false',
    tags,
  });

  return parseXml(text, {
    recordDepth: 2,
    open(name, attributes, depth) {
      const { k, v, ref, lat, lon, type = '', role = '' } = attributes;
      if (depth === 2) {
        object = attributes;
        tags = new Map();
        refs = [];
        members = [];
      }
      const member = depth === 4 && name === 'nd' && members.at(-1);
      if (member) {
        member.line ??= [];
        member.line.push(parseDecimal(lon), parseDecimal(lat));
      }
      if (depth !== 3) return;
      if (name === 'tag' && k !== undefined && v !== undefined) tags.set(k.trim(), v);
      else if (name === 'member') members.push({ type, ref: parseId(ref), role });
      else if (name === 'nd') {
        refs.push(parseId(ref));
        if (lat !== undefined) sink.location(parseId(ref), parseDecimal(lat), parseDecimal(lon));
      }
    },
    close(name, content, depth) {
      if (depth !== 2) return;
      if (name === 'node') sink.node(entity(), parseDecimal(object.lat), parseDecimal(object.lon));
      else if (name === 'way') sink.way(entity(), refs);
      else if (name === 'relation') sink.relation(entity(), members);
      else if (name === 'remark') checkRemark(content);
    },
  });
}
