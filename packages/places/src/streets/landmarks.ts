import { oncePer } from '@pn/core/internal';
import { distanceBetween } from '@pn/graph';
import { METRES_PER_DEGREE, wrapLongitude } from '@pn/graph/internal';
import type { Gazetteer, Piece } from './gazetteer.js';
import type { Site } from './locate.js';
import { isSameRoad } from './naming.js';

/** In metres. */
const FURTHEST_LANDMARK = 1000;

/** The ends of all named pieces, as latitude and longitude twice over. A scan of these touches no object. */
export const cornersOf = oncePer(({ names }: Gazetteer) => {
  const pieces = names.flatMap((name) => (name.isAlias ? [] : name.pieces.filter(({ road }) => road.name)));
  const degrees = new Float64Array(4 * pieces.length);
  for (const [i, { nodes }] of pieces.entries()) {
    const last = nodes[nodes.length - 1];
    degrees.set([nodes[0].lat, nodes[0].lon, last.lat, last.lon], 4 * i);
  }
  return { pieces, degrees };
});

/** The name of the other street, besides `known`, that comes nearest to a site, or an empty string. */
export function landmarkOf({ names: own, position }: Site, gazetteer: Gazetteer, known = ''): string {
  const { pieces, degrees } = cornersOf(gazetteer);
  const taken = [known, ...own.map(({ label }) => label)].map((name) => ({ name, ref: '' }));
  const ownPieces = new Set(own.flatMap((name) => name.pieces));
  const isOther = (piece: Piece) =>
    !ownPieces.has(piece) && !taken.some((naming) => isSameRoad(naming, piece.road));
  // A little short, so that it rules out nothing that the true distance would take.
  const metresEast = 0.9 * METRES_PER_DEGREE * Math.cos((position.lat * Math.PI) / 180);
  let name = '';
  let least = FURTHEST_LANDMARK;
  for (let at = 0; at < degrees.length; at += 2) {
    const lat = degrees[at];
    const lon = degrees[at + 1];
    if (Math.abs(lat - position.lat) * METRES_PER_DEGREE > least) continue;
    if (Math.abs(wrapLongitude(lon - position.lon)) * metresEast > least) continue;
    const distance = distanceBetween({ lat, lon }, position);
    if (distance >= least || !isOther(pieces[at >> 2])) continue;
    name = pieces[at >> 2].road.name;
    least = distance;
  }
  return name;
}
