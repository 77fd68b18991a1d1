import { checkCoordinateSystem, positionAt } from '../geography.js';
import { parseDecimal } from '../input/cells.js';
import { badInput } from '../input/faults.js';
import { checkSharedText } from '../input/structure.js';
import type { Text } from '../input/text.js';
import { type Attributes, parseXml } from '../input/xml.js';
import { checkCount } from '../limits.js';
import type { ReadRoadsOptions } from '../options.js';
import type { Imported } from '../report.js';
import { directionsOf } from '../rules/direction.js';
import { nodeRuleOf } from '../rules/node.js';
import { firstOf, isYes, type Tags } from '../rules/tags.js';
import { LinkNetwork } from './link-network.js';
import { itemsOf, mergedValue } from './merged-tags.js';
import { parseLineString } from './shape.js';

const MOST_KEYS = 1000;

function tagsOf(data: Tags): Map<string, string> {
  const tags = new Map<string, string>();
  for (const [key, value] of data) {
    const merged = mergedValue(key, itemsOf(value));
    if (merged !== undefined) tags.set(key, merged);
  }
  return tags;
}

/** The tags of a way, for an edge that runs against its drawing. */
function turnedRound(tags: Tags): Map<string, string> {
  const opposite = (key: string) =>
    key.replace(/:(for|back)ward\b/, (_, way) => (way === 'for' ? ':backward' : ':forward'));
  return new Map([...tags].map(([key, value]) => [opposite(key), value]));
}

/** A private figure, which an error must not repeat. An infinite time closes the edge. */
function privateFigure(data: Tags, key: string): number | undefined {
  const text = data.get(key) ?? '';
  if (/^(nan|none|)$/i.test(text)) return undefined;
  const value =
    key === 'travel_time' && /^inf(inity)?$/i.test(text) ? Number.POSITIVE_INFINITY : parseDecimal(text);
  if (!(value >= 0)) throw badInput(`an edge's ${key} is not a number of 0 or more`);
  return value;
}

function readEdge(
  edge: Attributes,
  data: Tags,
  undirected: boolean,
  classified: boolean,
  network: LinkNetwork,
): void {
  const { source, target, directed } = edge;
  if (source === undefined || target === undefined) throw badInput('an edge has no source or no target');
  const given = tagsOf(data);
  const tags = isYes(firstOf(given, 'reversed')) ? turnedRound(given) : given;
  if (!classified) tags.set('highway', 'unclassified');
  const eitherWay = directed === undefined ? undirected : !isYes(directed);
  // An undirected graph from OSMnx keeps the direction of a one-way street in `from` and `to`.
  const flipped = eitherWay && data.get('from') === target && data.get('to') === source;
  const oneway = firstOf(tags, 'oneway');
  const impliedOneway =
    firstOf(tags, 'highway') === 'motorway' || ['roundabout', 'circular'].includes(firstOf(tags, 'junction'));
  const link = {
    from: flipped ? target : source,
    to: flipped ? source : target,
    twoWay: eitherWay && !isYes(oneway),
    streetIsTwoWay:
      oneway === '' ? (impliedOneway ? false : undefined) : directionsOf(oneway, impliedOneway).length === 2,
    geometry: parseLineString(data.get('geometry')),
    seconds: privateFigure(data, 'travel_time'),
    speed: privateFigure(data, 'speed_kph'),
  };
  network.link(link, tags);
}

function readNode({ id }: Attributes, data: Tags, network: LinkNetwork): void {
  const x = data.get('x') ?? data.get('lon');
  const y = data.get('y') ?? data.get('lat');
  if (id === undefined || x === undefined || y === undefined) {
    throw badInput('a node lacks its id, x or y; save the graph with osmnx.save_graphml');
  }
  // `forward` and `backward` refer to the drawing of a way, which a graph does not keep.
  const tags = new Map([...tagsOf(data)].filter(([key]) => !key.endsWith('direction')));
  network.junction(id, positionAt(parseDecimal(y), parseDecimal(x)), nodeRuleOf(tags));
}

/** Reads a street graph as any version of OSMnx saves it. */
export async function readGraphMl(text: Text, options: ReadRoadsOptions): Promise<Imported> {
  const network = new LinkNetwork(options);
  const keys = new Map<string | undefined, string>();
  const defaults = { node: new Map<string, string>(), edge: new Map<string, string>() };
  let classified = false;
  let undirected = false;
  // With `all_oneway`, OSMnx writes one edge a street and leaves `oneway` as OpenStreetMap has it, or lacks it.
  let rawOneway = false;
  let element: Attributes = {};
  let data = new Map<string, string>();
  let key = '';

  await parseXml(text, {
    recordDepth: 3,
    open(name, attributes) {
      if (name === 'graph') undirected = attributes.edgedefault === 'undirected';
      else if (name === 'data') key = keys.get(attributes.key) ?? '';
      else if (name === 'node' || name === 'edge') {
        element = attributes;
        data = new Map(defaults[name]);
      } else if (name === 'key') {
        element = attributes;
        key = attributes['attr.name'] ?? attributes.id ?? '';
        checkCount(keys.set(attributes.id, key).size, MOST_KEYS, 'GraphML keys');
        classified ||= key === 'highway' && attributes.for !== 'node';
      }
    },
    close(name, content, depth) {
      if (name === 'node') readNode(element, data, network);
      else if (name === 'edge') {
        rawOneway ||= /^(yes|no|-1)$/.test(data.get('oneway') ?? '');
        readEdge(element, data, undirected, classified, network);
      } else if (name === 'data' && depth > 3) data.set(key, content.trim());
      else if (name === 'data' && key === 'crs') checkCoordinateSystem(content);
      else if (name === 'default') {
        checkSharedText(content);
        if (element.for !== 'edge') defaults.node.set(key, content.trim());
        if (element.for !== 'node') defaults.edge.set(key, content.trim());
      }
    },
  });
  return network.finish('GraphML', rawOneway);
}
