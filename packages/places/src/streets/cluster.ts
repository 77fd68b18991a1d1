import { distanceBetween, type Position } from '@pn/graph';
import { METRES_PER_DEGREE, wrapLongitude } from '@pn/graph/internal';

const RADIANS = Math.PI / 180;
/** Above √2, so that any two points of one cell are within reach. */
const CELLS_PER_REACH = 1.5;

interface ClusterPoint extends Position {
  readonly item: number;
  /** The root of the cosine of its latitude. That of two points, multiplied, turns longitude into length. */
  readonly squeeze: number;
}

interface PointCell {
  readonly points: ClusterPoint[];
  readonly sorted: { lat?: ClusterPoint[]; lon?: ClusterPoint[] };
}

/** A band of latitude, cut into cells that are no wider than it is high. */
interface Band {
  readonly columns: number;
  /** The cosine of the latitude of its edge nearer the pole. */
  readonly narrowest: number;
  readonly cells: Map<number, PointCell>;
}

function rowAt(index: number, height: number): Band {
  const edges = [index, index + 1].map((edge) => Math.cos(Math.min(90, Math.abs(edge * height)) * RADIANS));
  const columns = Math.ceil((360 * Math.max(edges[0], edges[1])) / height);
  return { columns, narrowest: Math.min(edges[0], edges[1]), cells: new Map() };
}

const columnOf = ({ columns }: Band, lon: number): number => Math.floor(((lon + 180) / 360) * columns);

function sortedBy({ points, sorted }: PointCell, axis: 'lat' | 'lon'): ClusterPoint[] {
  sorted[axis] ??= points.length === 1 ? points : points.toSorted((a, b) => a[axis] - b[axis]);
  return sorted[axis];
}

/**
 * Whether two cells, on either side of a line that runs along `axis`, have points within reach of each other. Of the
 * circles round one cell's points, the one that juts furthest towards a point of the other moves along the axis as that
 * point does. So the middle point splits the search in two, and it takes n log n steps.
 */
function touches(one: PointCell, other: PointCell, axis: 'lat' | 'lon', reach: number): boolean {
  const centres = sortedBy(one, axis);
  const targets = sortedBy(other, axis);
  const radius = reach / METRES_PER_DEGREE;
  const search = (first: number, last: number, low: number, high: number): boolean => {
    if (first > last) return false;
    const middle = (first + last) >> 1;
    const target = targets[middle];
    let best = low;
    let most = -Infinity;
    for (let i = low; i <= high; i++) {
      const north = Math.abs(target.lat - centres[i].lat);
      const east = Math.abs(wrapLongitude(target.lon - centres[i].lon)) * target.squeeze * centres[i].squeeze;
      const along = axis === 'lat' ? north : east;
      const across = axis === 'lat' ? east : north;
      // Circles that miss the target's line altogether rank last, the nearest of them first.
      const slack = along > radius ? -360 - along : Math.sqrt(radius * radius - along * along) - across;
      if (slack <= most) continue;
      most = slack;
      best = i;
    }
    if (most > -radius / 100 && distanceBetween(centres[best], target) <= reach) return true;
    return search(first, middle - 1, low, best) || search(middle + 1, last, best, high);
  };
  return search(0, targets.length - 1, 0, centres.length - 1);
}

/**
 * Groups items that have points within `reach` metres of each other, directly or by way of others, in n log n steps
 * wherever the points lie. Groups and their members keep the order of the items. Within a few kilometres of a pole, a
 * group may come apart.
 */
export function cluster<Item>(
  items: readonly Item[],
  pointsOf: (item: Item) => readonly Position[],
  reach: number,
): Item[][] {
  if (items.length === 1) return [[items[0]]];
  const parents = items.map((_, item) => item);
  const rootOf = (item: number): number => {
    let at = item;
    for (; parents[at] !== at; at = parents[at]) parents[at] = parents[parents[at]];
    return at;
  };
  const height = reach / METRES_PER_DEGREE / CELLS_PER_REACH;
  const rows = new Map<number, Band>();
  for (let item = 0; item < items.length; item++) {
    for (const { lat, lon } of pointsOf(items[item])) {
      const index = Math.floor(lat / height);
      const row = rows.get(index) ?? rowAt(index, height);
      rows.set(index, row);
      const column = Math.min(columnOf(row, lon), row.columns - 1);
      const point = { lat, lon, item, squeeze: Math.sqrt(Math.cos(lat * RADIANS)) };
      const cell = row.cells.get(column);
      if (!cell) row.cells.set(column, { points: [point], sorted: { lat: undefined, lon: undefined } });
      else {
        parents[rootOf(item)] = rootOf(cell.points[0].item);
        cell.points.push(point);
      }
    }
  }

  const joinRows = (row: Band, next: Band): void => {
    const sine =
      Math.sin((reach / METRES_PER_DEGREE / 2) * RADIANS) / Math.min(row.narrowest, next.narrowest);
    const margin = (2 * Math.asin(Math.min(1, sine))) / RADIANS;
    const width = 360 / row.columns;
    for (const [column, cell] of row.cells) {
      const west = column * width - 180;
      const first = row === next ? column + 1 : columnOf(next, west - margin);
      const last = Math.min(columnOf(next, west + width + margin), first + next.columns - 1);
      for (let at = first; at <= last; at++) {
        const other = next.cells.get((at + next.columns) % next.columns);
        if (!other) continue;
        const ours = rootOf(cell.points[0].item);
        const theirs = rootOf(other.points[0].item);
        if (ours !== theirs && touches(cell, other, row === next ? 'lat' : 'lon', reach))
          parents[theirs] = ours;
      }
    }
  };
  for (const [index, row] of rows) {
    for (let above = 0; above <= Math.ceil(CELLS_PER_REACH); above++) {
      const next = rows.get(index + above);
      if (next) joinRows(row, next);
    }
  }

  const groups = new Map<number, Item[]>();
  for (let item = 0; item < items.length; item++) {
    const root = rootOf(item);
    if (!groups.get(root)?.push(items[item])) groups.set(root, [items[item]]);
  }
  return [...groups.values()];
}
