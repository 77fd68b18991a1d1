import {
  boxOf,
  covers,
  depthIn,
  gapBetween,
  isRing,
  type Line,
  lastOf,
  type Point,
  type Polygon,
} from './plane.js';

/** Loose pieces of one outline that are worth mending. Each is compared with every other. */
export const MOST_LOOSE = 256;

const keyOf = ({ x, y }: Point) => `${x} ${y}`;

/** Joins the pieces that share an end. Unless they are `directed`, it turns them round as needed. */
export function joinPieces(pieces: readonly Line[], directed: boolean): Line[] {
  const joined = pieces.filter(isRing);
  const left = new Set(pieces.filter((piece) => piece.length > 1 && !isRing(piece)));
  const startingAt = new Map<string, Line[]>();
  const endingAt = directed ? new Map<string, Line[]>() : startingAt;
  const note = (index: Map<string, Line[]>, key: string, piece: Line) =>
    index.get(key)?.push(piece) ?? index.set(key, [piece]);
  for (const piece of left) {
    note(startingAt, keyOf(piece[0]), piece);
    note(endingAt, keyOf(lastOf(piece)), piece);
  }
  const grow = (chain: Point[], index: Map<string, Line[]>) => {
    while (!isRing(chain)) {
      const next = index.get(keyOf(lastOf(chain)))?.pop();
      if (!next) break;
      if (!left.delete(next)) continue;
      const onward = gapBetween(next[0], lastOf(chain)) === 0 ? next : next.toReversed();
      for (let i = 1; i < onward.length; i++) chain.push(onward[i]);
    }
    return chain.reverse();
  };
  for (const piece of left) {
    left.delete(piece);
    joined.push(grow(grow([...piece], startingAt), endingAt));
  }
  return joined;
}

/** Closes the lines that an extract has cut, each time across the shortest gap. So the two banks of a river meet. */
export function closeGaps(loose: readonly Line[]): Line[] {
  const left = new Set(loose.slice(0, MOST_LOOSE));
  const rings: Line[] = [];
  for (const first of left) {
    left.delete(first);
    let ring = first;
    for (;;) {
      let best: { gap: number; line?: Line; isTurned?: boolean } = { gap: gapBetween(lastOf(ring), ring[0]) };
      for (const line of left) {
        for (const isTurned of [false, true]) {
          const gap = gapBetween(lastOf(ring), isTurned ? lastOf(line) : line[0]);
          if (gap < best.gap) best = { gap, line, isTurned };
        }
      }
      if (!best.line) break;
      left.delete(best.line);
      ring = ring.concat(best.isTurned ? best.line.toReversed() : best.line);
    }
    rings.push([...ring, ring[0]]);
  }
  return rings;
}

/** Gives each hole to the smallest outline round it. */
export function withHoles(outlines: readonly Line[], holes: readonly Line[]): Polygon[] {
  if (holes.length === 0) return outlines.map((outline) => [outline]);
  const polygons = outlines
    .map((outline) => ({ rings: [outline], box: boxOf(outline) }))
    .sort((a, b) => a.box.east - a.box.west - (b.box.east - b.box.west));
  for (const hole of holes) {
    // A hole may touch its outline at a point.
    const probes = [hole[0], hole[hole.length >> 1]];
    polygons
      .find(({ rings, box }) => probes.some((point) => depthIn(box, point) >= 0 && covers([rings[0]], point)))
      ?.rings.push(hole);
  }
  return polygons.map(({ rings }) => rings);
}
