import { type Box, depthIn, type Line, type Point } from './plane.js';

/** The stretches of a line on one side of `axis = edge`. Where they are cut they lie exactly on it. */
function cutAt(line: Line, axis: 'x' | 'y', edge: number, side: 1 | -1): Point[][] {
  const isKept = (point: Point) => side * (point[axis] - edge) >= 0;
  const runs: Point[][] = [[]];
  for (const [i, point] of line.entries()) {
    const before = line[i - 1];
    if (before && isKept(before) !== isKept(point)) {
      const share = (edge - before[axis]) / (point[axis] - before[axis]);
      const x = before.x + share * (point.x - before.x);
      const y = before.y + share * (point.y - before.y);
      if (isKept(point)) runs.push([]);
      runs[runs.length - 1].push({ x, y, [axis]: edge });
    }
    if (isKept(point)) runs[runs.length - 1].push(point);
  }
  return runs.filter((run) => run.length > 1);
}

const sidesOf = ({ west, south, east, north }: Box) =>
  [
    ['x', west, 1],
    ['y', south, 1],
    ['x', east, -1],
    ['y', north, -1],
  ] as const;

const isWithin = (line: Line, box: Box) => line.every((point) => depthIn(box, point) >= 0);

/** The stretches of a line that lie in a box. */
export function clipLine(line: Line, box: Box): Line[] {
  if (isWithin(line, box)) return line.length > 1 ? [line] : [];
  return sidesOf(box).reduce(
    (runs: Line[], [axis, edge, side]) => runs.flatMap((run) => cutAt(run, axis, edge, side)),
    [line],
  );
}

/** The part of a ring that lies in a box, by Sutherland and Hodgman's method. It may be empty. */
export function clipRing(ring: Line, box: Box): Line {
  if (isWithin(ring, box)) return ring;
  return sidesOf(box).reduce((rest: Line, [axis, edge, side]) => {
    const points = cutAt(rest, axis, edge, side).flat();
    return points.concat(points.slice(0, 1));
  }, ring);
}
