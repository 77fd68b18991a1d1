import type { Position, Road, Street } from '@pn/graph';

export type LonLat = [lon: number, lat: number];

/** A road and its lines, which run in the direction of travel where it is one-way. */
export type DrawnRoad = readonly [road: Road, lines: readonly LonLat[][]];

/** Links of one street that are of one road. `first` and `last` count its nodes, in the direction of travel. */
interface RoadRun {
  readonly street: Street;
  readonly road: Road;
  readonly first: number;
  readonly last: number;
  isDrawn: boolean;
}

/** Of the stretches at one junction, however many a server has put there. */
const MOST_ARMS = 8;

/** Gives one object for all the roads that are to be drawn as one. */
type Likeness = (road: Road) => Road;

function stretchesOf(streets: readonly Street[], drawnAs: Likeness): RoadRun[] {
  const stretches: RoadRun[] = [];
  for (const street of streets) {
    let start = 0;
    for (let end = 1; start < street.roads.length; end++) {
      const road = drawnAs(street.roads[start]);
      if (end < street.roads.length && drawnAs(street.roads[end]) === road) continue;
      const isForward = road.forwardSpeed > 0;
      stretches.push({
        street,
        road,
        first: isForward ? start : end,
        last: isForward ? end : start,
        isDrawn: false,
      });
      start = end;
    }
  }
  return stretches;
}

const junctionAt = ({ from, to, roads }: Street, node: number) =>
  node === 0 ? from : node === roads.length ? to : -1;

/** The cosine of the turn from a line's last link to another point, in plain degrees. */
function straightness(line: readonly LonLat[], { lon, lat }: Position): number {
  const [x, y] = line[line.length - 1];
  const east = x - line[line.length - 2][0];
  const north = y - line[line.length - 2][1];
  return (
    (east * (lon - x) + north * (lat - y)) /
    Math.sqrt((east ** 2 + north ** 2) * ((lon - x) ** 2 + (lat - y) ** 2))
  );
}

/**
 * Joins the streets of one map into long lines, straight on through each junction. A name needs more room than one block
 * gives, and from afar a long line is drawn with few points.
 */
export function roadsOf(streets: readonly Street[], drawnAs: Likeness = (road) => road): DrawnRoad[] {
  const stretches = stretchesOf(streets, drawnAs);
  const arms: RoadRun[][] = Array(streets.reduce((most, { from, to }) => Math.max(most, from, to), 0) + 1);
  for (const stretch of stretches) {
    for (const node of [stretch.first, stretch.last]) {
      const junction = junctionAt(stretch.street, node);
      if (junction < 0) continue;
      arms[junction] ??= [];
      if (arms[junction].length < MOST_ARMS) arms[junction].push(stretch);
    }
  }

  /** Adds all of a stretch but the node `from`, and gives the junction at its other end. */
  const append = (line: LonLat[], stretch: RoadRun, from: number): number => {
    const to = stretch.first + stretch.last - from;
    for (let node = from; node !== to; ) {
      node += Math.sign(to - from);
      const { lon, lat } = stretch.street.nodes[node];
      line.push([lon, lat]);
    }
    stretch.isDrawn = true;
    return junctionAt(stretch.street, to);
  };

  const grow = (line: LonLat[], road: Road, start: number, entry: 'first' | 'last'): void => {
    const isTwoWay = road.forwardSpeed > 0 && road.backwardSpeed > 0;
    for (let junction = start; junction >= 0; ) {
      let best: { stretch?: RoadRun; from: number; cosine: number } = { from: 0, cosine: 0 };
      for (const stretch of arms[junction]) {
        if (stretch.isDrawn || stretch.road !== road) continue;
        const { street, first, last } = stretch;
        const from =
          isTwoWay && junctionAt(street, stretch[entry]) !== junction
            ? first + last - stretch[entry]
            : stretch[entry];
        if (junctionAt(street, from) !== junction) continue;
        const cosine = straightness(line, street.nodes[from === 0 ? 1 : from - 1]);
        if (cosine > best.cosine) best = { stretch, from, cosine };
      }
      junction = best.stretch ? append(line, best.stretch, best.from) : -1;
    }
  };

  const lines = new Map<Road, LonLat[][]>();
  for (const stretch of stretches) {
    if (stretch.isDrawn) continue;
    const { street, road, first } = stretch;
    const line: LonLat[] = [[street.nodes[first].lon, street.nodes[first].lat]];
    grow(line, road, append(line, stretch, first), 'first');
    grow(line.reverse(), road, junctionAt(street, first), 'last');
    if (!lines.has(road)) lines.set(road, []);
    lines.get(road)?.push(line.reverse());
  }
  return [...lines];
}
