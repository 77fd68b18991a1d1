import { clipLine } from './clip.js';
import {
  type Box,
  boxOf,
  depthIn,
  gapBetween,
  isRing,
  type Line,
  lastOf,
  type Point,
  spanOf,
} from './plane.js';
import { MOST_LOOSE } from './rings.js';

/** Clockwise from the north-west. */
const cornersOf = ({ west, south, east, north }: Box): Point[] => [
  { x: west, y: north },
  { x: east, y: north },
  { x: east, y: south },
  { x: west, y: south },
];

export const ringRound = (box: Box): Line => [...cornersOf(box), cornersOf(box)[0]];

/** The nearest point of a box's edge, and how far round that is: each side counts 1, clockwise from the north-west. */
function onEdge({ west, south, east, north }: Box, { x, y }: Point): { point: Point; turn: number } {
  const across = (x - west) / (east - west);
  const down = (north - y) / (north - south);
  const sides = [
    { gap: north - y, point: { x, y: north }, turn: across },
    { gap: east - x, point: { x: east, y }, turn: 1 + down },
    { gap: y - south, point: { x, y: south }, turn: 3 - across },
    { gap: x - west, point: { x: west, y }, turn: 4 - down },
  ];
  return sides.reduce((best, side) => (side.gap < best.gap ? side : best));
}

/** Joins the end of a shore to the start of one that is nearer than the box's edge, as where a way is missing. */
export function bridgeGaps(loose: readonly Line[], box: Box): Line[] {
  const left = new Set(loose.toSorted((a, b) => b.length - a.length).slice(0, MOST_LOOSE));
  for (const line of left) {
    if (isRing(line)) continue;
    const end = lastOf(line);
    const gapTo = (other: Line) => gapBetween(end, other[0]);
    const [next] = [...left]
      .filter((other) => !isRing(other) && (other !== line || gapTo(line) < spanOf(boxOf(line)) / 2))
      .filter((other) => gapTo(other) < Math.min(depthIn(box, end), depthIn(box, other[0])))
      .sort((a, b) => gapTo(a) - gapTo(b));
    if (!next) continue;
    left.delete(line);
    left.delete(next);
    left.add(next === line ? [...line, line[0]] : line.concat(next));
  }
  return [...left];
}

function runsIn(box: Box, shore: Line): Line[] {
  const outside = isRing(shore) ? shore.findIndex((point) => depthIn(box, point) < 0) : 0;
  const opened = outside > 0 ? shore.slice(outside).concat(shore.slice(1, outside + 1)) : shore;
  // A scrap far from any edge says nothing of where the water is.
  return clipLine(opened, box).filter(
    (run) => spanOf(boxOf(run)) > Math.min(depthIn(box, run[0]), depthIn(box, lastOf(run))),
  );
}

/**
 * The outlines of the water in a box, from shores that cross it with the water on their right. A shore that stops short
 * goes straight on to the nearest edge. From there the outline follows the edge clockwise to the next shore.
 */
export function waterBeside(shores: readonly Line[], box: Box): Line[] {
  const corners = cornersOf(box);
  const left = new Set(
    shores
      .flatMap((shore) => runsIn(box, shore))
      .map((run) => ({ run, start: onEdge(box, run[0]), end: onEdge(box, lastOf(run)) })),
  );
  const outlines: Line[] = [];
  for (const first of left) {
    const pieces: Line[] = [];
    let shore = first;
    do {
      left.delete(shore);
      const { run, start, end } = shore;
      const wayTo = (other: typeof first) => (other.start.turn - end.turn + 4) % 4;
      shore = [...left].reduce((best, other) => (wayTo(other) < wayTo(best) ? other : best), first);
      pieces.push([start.point], run, [end.point]);
      for (let corner = Math.floor(end.turn) + 1; corner < end.turn + wayTo(shore); corner++)
        pieces.push([corners[corner % 4]]);
    } while (shore !== first);
    outlines.push([...pieces.flat(), first.start.point]);
  }
  return outlines;
}
