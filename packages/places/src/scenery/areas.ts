import type { Ground } from './ground.js';
import { areaOf, type Box, depthIn, isRing, type Line, lastOf, type Polygon } from './plane.js';
import { closeGaps, joinPieces, withHoles } from './rings.js';
import { bridgeGaps, ringRound, waterBeside } from './shore.js';

const isLoose = (line: Line) => !isRing(line);

/** A lake or a river of which the extract has one bank lies on the side where the streets are not. */
function closeWater(loose: readonly Line[], ground: Ground): Line[] {
  const [bank] = loose;
  const isCutOff = loose.length === 1 && ground.isAtEdge(bank[0]) && ground.isAtEdge(lastOf(bank));
  const sides = isCutOff ? [bank, bank.toReversed()].map((shore) => waterBeside([shore], ground.near)) : [];
  return [...sides, closeGaps(loose)].find((rings) => rings.length > 0 && !ground.isFloodedBy(rings)) ?? [];
}

/** The polygons of an area whose outlines come in pieces. */
export function polygonsOf(
  pieces: readonly Line[],
  holes: readonly Line[],
  isWater: boolean,
  ground: Ground,
): Polygon[] {
  if (pieces.length === 1 && holes.length === 0 && isRing(pieces[0])) return [pieces];
  const outer = joinPieces(pieces, false);
  const inner = joinPieces(holes, false);
  const loose = outer.filter(isLoose);
  const mended = isWater && loose.length > 0 ? closeWater(loose, ground) : closeGaps(loose);
  return withHoles(
    [...outer.filter(isRing), ...mended],
    inner.map((hole) => (isRing(hole) ? hole : [...hole, hole[0]])),
  );
}

function seaIn(box: Box, coasts: readonly Line[], ground: Ground): Polygon[] {
  const isWhole = (coast: Line) => isRing(coast) && coast.every((point) => depthIn(box, point) >= 0);
  const whole = coasts.filter(isWhole);
  const islands = whole.filter((ring) => areaOf(ring) > 0);
  const open = waterBeside(
    coasts.filter((coast) => !isWhole(coast)),
    box,
  );
  if (open.length === 0 && islands.length > 0) open.push(ringRound(box));
  const enclosed = whole.filter((ring) => areaOf(ring) < 0);
  return withHoles([...open, ...enclosed], islands).filter((polygon) => !ground.isFloodedBy(polygon));
}

/** The sea, from the pieces of its coast. OpenStreetMap has no polygon for it. */
export function seaOf(pieces: readonly Line[], ground: Ground): Polygon[] {
  const joined = joinPieces(pieces, true);
  const coasts = [...joined.filter(isRing), ...bridgeGaps(joined.filter(isLoose), ground.near)];
  return seaIn(coasts.every(isRing) ? ground.horizon : ground.near, coasts, ground);
}
