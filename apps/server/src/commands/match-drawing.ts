import type { Match } from '@pn/feeds';
import { distanceBetween, type Position, type PublicMap, segmentsOf } from '@pn/graph';
import { segmentFinder } from '@pn/graph/internal';
import type { AppliedFeed } from '../publishing/feeds.js';

/** The colours of simplestyle, which geojson.io and others draw by. */
const STROKES = {
  matched: '#1a7f37',
  given: '#8250df',
  unmatched: '#cf222e',
  outside: '#6e7781',
  idle: '#bf8700',
};

type Line = readonly Position[];

/** The points of each segment, ends included. */
function shapesOf({ streets }: PublicMap, segments: ReturnType<typeof segmentsOf>): Line[] {
  let nodes: Line = [];
  let first = 0;
  return segments.map(({ arc, shape }, i) => {
    if (segments[i - 1]?.arc !== arc) {
      nodes = arc & 1 ? streets[arc >> 1].nodes.toReversed() : streets[arc >> 1].nodes;
      first = 0;
    }
    first += shape.length + 1;
    return nodes.slice(first - shape.length - 1, first + 1);
  });
}

/** The part of a line between two distances along it. */
function slice(line: Line, from: number, to: number): Position[] {
  const points: Position[] = [];
  let passed = 0;
  for (let i = 1; i < line.length && passed < to; i++) {
    const a = line[i - 1];
    const b = line[i];
    const length = distanceBetween(a, b);
    const at = (metres: number) => {
      const share = Math.min(1, (metres - passed) / length);
      const east = b.lon - a.lon - 360 * Math.round((b.lon - a.lon) / 360);
      return { lat: a.lat + share * (b.lat - a.lat), lon: a.lon + share * east };
    };
    if (length > 0 && passed + length > from) points.push(...(points.length > 0 ? [] : [at(from)]), at(to));
    passed += length;
  }
  return points;
}

function feature(parts: readonly Line[], status: keyof typeof STROKES, properties: object): string {
  const lines = parts.map((part) =>
    part.map(({ lat, lon }) => [lon, lat].map((degrees) => Number(degrees.toFixed(7)))),
  );
  const drawn = lines.map((line) => (line.length === 1 ? [line[0], line[0]] : line));
  const geometry =
    drawn.length === 1
      ? { type: 'LineString', coordinates: drawn[0] }
      : { type: 'MultiLineString', coordinates: drawn };
  return JSON.stringify({
    type: 'Feature',
    properties: { status, ...properties, stroke: STROKES[status] },
    geometry: drawn.length > 0 ? geometry : null,
  });
}

function* featuresOf(map: PublicMap, sources: readonly AppliedFeed[]): Generator<string> {
  const segments = segmentsOf(map);
  const shapes = shapesOf(map, segments);
  const shapeOf = new Map(segments.map((segment, i) => [segment, shapes[i]]));
  const find = segmentFinder(segments);
  const roadOf = (covers: Match['covers']) => {
    const parts: Position[][] = [];
    for (const { segment, from, to } of covers) {
      const { metres } = segments[segment];
      const points = slice(shapes[segment], from * metres, to * metres);
      const end = parts.at(-1)?.at(-1);
      if (points.length === 0) continue;
      if (end && distanceBetween(end, points[0]) < 0.5) parts[parts.length - 1].push(...points.slice(1));
      else parts.push(points);
    }
    return parts;
  };

  for (const { label: file, feed, report } of sources) {
    for (const { from, to, speed } of feed.rows) {
      const parts = find({ from, to }).map((segment) => shapeOf.get(segment) ?? []);
      yield feature(parts, parts.length > 0 ? 'matched' : 'unmatched', { file, from, to, speed_kmh: speed });
    }
    for (const { line, status, covers } of report.placed) {
      const only = line.effects.length === 1 ? line.effects[0] : undefined;
      const properties = {
        file,
        record: line.name,
        speed_kmh: only?.speed && Number(only.speed.toFixed(2)),
        speeds_kmh: line.effects.length > 1 ? line.effects.map((each) => each.speed ?? null) : undefined,
        limit_kmh: only?.cap,
        local_access_only: only?.localAccessOnly,
      };
      yield feature(line.parts, status === 'matched' ? 'given' : status, properties);
      if (status === 'matched') yield feature(roadOf(covers), status, properties);
    }
  }
}

/** GeoJSON in pieces: each line as its feed gives it, and for one that matched the road that it was matched to. */
export function* drawFeeds(map: PublicMap, sources: readonly AppliedFeed[]): Generator<string> {
  yield '{"type":"FeatureCollection","features":[';
  let separator = '\n';
  for (const text of featuresOf(map, sources)) {
    yield separator + text;
    separator = ',\n';
  }
  yield '\n]}\n';
}
