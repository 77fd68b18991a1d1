import { SCENERY_KINDS } from '@pn/graph/internal';
import type { Scenery, Shape } from '@pn/places/scenery';

/** Degrees across the smallest cell, which is about 430 m. Each level's cells are twice as wide as the last's. */
const FINEST = 2 ** -8;
/** The cells of the last level are wider than any shape. */
const LEVELS = 19;
/** A level's grid repeats after this many cells, so that its size is fixed. That can only overstate a load. */
const SIDE = 256;
const CELLS = LEVELS * SIDE * SIDE;

/**
 * The work of drawing a point, an edge across a cell, a fill of the whole cell and a letter. An outline that crosses
 * itself takes quadratic time to fill, so each pair of one shape's points in a cell counts too.
 */
const WORK = { point: 2, edge: 40, fill: 1000, letter: 2, pair: 0.02 };
/** What a cell has room for. The busiest of central Porto takes two fifths of it. */
const ROOM = 50_000;

const AREAS: readonly string[] = SCENERY_KINDS.area;

/** The cell for something `size` degrees across, and its share of that cell's width. A long thing slows all that it crosses. */
function cellOf(lon: number, lat: number, size: number): { cell: number; share: number } {
  const level = size > FINEST ? Math.ceil(Math.log2(size / FINEST)) : 0;
  const width = FINEST * (1 << level);
  const column = Math.floor(lon / width) & (SIDE - 1);
  const row = Math.floor(lat / width) & (SIDE - 1);
  return { cell: (level * SIDE + row) * SIDE + column, share: size / width };
}

/** Adds a shape's work to the loads of its cells, and says whether they all had room. */
function fits({ kind, name, parts }: Shape, loads: Float32Array): boolean {
  const fill = AREAS.includes(kind) ? WORK.fill : 0;
  const pointsIn = new Map<number, number>();
  return parts.every((part) => {
    const box = { west: Infinity, south: Infinity, east: -Infinity, north: -Infinity };
    for (let i = 0; i < part.length; i += 2) {
      const lon = part[i];
      const lat = part[i + 1];
      const next = (i + 2) % part.length;
      const length = Math.max(Math.abs(part[next] - lon), Math.abs(part[next + 1] - lat));
      const { cell, share } = cellOf(lon, lat, length);
      const earlier = pointsIn.get(cell) ?? 0;
      pointsIn.set(cell, earlier + 1);
      loads[cell] += WORK.point + WORK.edge * share + WORK.pair * earlier;
      if (loads[cell] > ROOM) return false;
      box.west = Math.min(box.west, lon);
      box.south = Math.min(box.south, lat);
      box.east = Math.max(box.east, lon);
      box.north = Math.max(box.north, lat);
    }
    const { cell, share } = cellOf(box.west, box.south, Math.max(box.east - box.west, box.north - box.south));
    loads[cell] += fill * share ** 2 + WORK.letter * name.length;
    return loads[cell] <= ROOM;
  });
}

/** Whether a shape is drawn only close up. */
export const isDetail = ({ kind }: Shape): boolean => kind === 'building' || kind === 'path';

/**
 * Leaves out what is heaped on one place, details first. A server could otherwise make that place so slow to draw
 * that the next trip shows who is looking at it.
 */
export function uncrowded(scenery: Scenery): Scenery {
  const loads = new Float32Array(CELLS);
  const inTurn = scenery.filter((shape) => !isDetail(shape)).concat(scenery.filter(isDetail));
  return inTurn.filter((shape) => fits(shape, loads));
}
