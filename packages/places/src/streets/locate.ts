import { oncePer } from '@pn/core/internal';
import { distanceBetween, type Position } from '@pn/graph';
import { positionBetween, wrapLongitude } from '@pn/graph/internal';
import type { QueryEffort } from '../text/effort.js';
import { cluster } from './cluster.js';
import type { Gazetteer, Name, Piece } from './gazetteer.js';

// In metres.
/** A street may break off for a square, a park or a motorway and still be one street. */
const LONGEST_BREAK = 500;
/** Dual carriageways, slip roads and staggered streets meet at several nodes of one crossing. */
const WIDEST_CROSSING = 150;

/** Far more points than one real crossing has. */
export const MOST_COMPARED = 128;

/** Where a name is borne, or two names meet. */
export interface Site {
  readonly names: readonly Name[];
  readonly position: Position;
}

const endsOf = ({ nodes }: Piece): Position[] => [nodes[0], nodes[nodes.length - 1]];

function least<T>(items: readonly T[], size: (item: T) => number): T {
  const sizes = items.map(size);
  return items[sizes.reduce((best, one, i) => (one < sizes[best] ? i : best), 0)];
}

/** The point that halves a street's length between its two far ends, kept off junctions and out of tunnels. */
function middleOf(pieces: readonly Piece[]): Position {
  const ends = pieces.flatMap(endsOf);
  const head = least(ends, (end) => -distanceBetween(end, ends[0]));
  const tail = least(ends, (end) => -distanceBetween(end, head));
  const progress = (node: Position) => distanceBetween(head, node) - distanceBetween(tail, node);
  const inTheOpen = pieces.filter(({ road }) => !road.tunnel && !road.ramp);
  const links: { from: Position; to: Position; order: number; length: number }[] = [];
  for (const { nodes } of inTheOpen.length > 0 ? inTheOpen : pieces) {
    let start = progress(nodes[0]);
    for (let i = 1; i < nodes.length; i++) {
      const end = progress(nodes[i]);
      const from = nodes[start <= end ? i - 1 : i];
      const to = nodes[start <= end ? i : i - 1];
      links.push({ from, to, order: start + end, length: distanceBetween(nodes[i - 1], nodes[i]) });
      start = end;
    }
  }
  links.sort((a, b) => a.order - b.order);
  let left = links.reduce((sum, { length }) => sum + length, 0) / 2;
  let i = 0;
  while (i + 1 < links.length && left > links[i].length) left -= links[i++].length;
  const share = Math.min(0.8, Math.max(0.2, left / links[i].length || 0));
  return positionBetween(links[i].from, links[i].to, share);
}

/** One site for each part of town that has a street of this name. */
export const sitesOf = oncePer((name: Name): readonly Site[] =>
  cluster(name.pieces, endsOf, LONGEST_BREAK)
    .sort((a, b) => b.length - a.length)
    .map((pieces) => ({ names: [name], position: middleOf(pieces) })),
);

/** A point where names meet, and by how many ends of pieces. */
interface NameCrossing extends Site {
  arms: number;
}

const armsOf = (group: readonly NameCrossing[]): number => group.reduce((sum, { arms }) => sum + arms, 0);

/** The meeting that is nearest to all the others; or among too many to compare in pairs, to their mean. */
function centreOf(group: readonly NameCrossing[]): NameCrossing {
  const sumOf = (size: (position: Position) => number) =>
    group.reduce((sum, { arms, position }) => sum + arms * size(position), 0);
  if (group.length <= MOST_COMPARED)
    return least(group, ({ position }) => sumOf((other) => distanceBetween(position, other)));
  const origin = group[0].position.lon;
  const mean = {
    lat: sumOf(({ lat }) => lat) / armsOf(group),
    lon: origin + sumOf(({ lon }) => wrapLongitude(lon - origin)) / armsOf(group),
  };
  return least(group, ({ position }) => distanceBetween(position, mean));
}

function meetingsOf(
  { pieces, points }: Gazetteer,
  firsts: readonly Name[],
  seconds: readonly Name[],
): NameCrossing[] {
  const isFirst = new Uint8Array(pieces);
  const firstAt = new Int32Array(points).fill(-1);
  for (let first = firsts.length - 1; first >= 0; first--) {
    for (const { id, ends } of firsts[first].pieces) {
      isFirst[id] = 1;
      firstAt[ends[0]] = first;
      firstAt[ends[1]] = first;
    }
  }
  const meetings: NameCrossing[] = [];
  const meetingAt = new Int32Array(points).fill(-1);
  for (const second of seconds) {
    for (const { id, ends, nodes } of second.pieces) {
      // A road does not cross its own number.
      if (isFirst[id]) continue;
      for (let end = 0; end < 2; end++) {
        const point = ends[end];
        if (firstAt[point] < 0) continue;
        if (meetingAt[point] < 0) {
          const { lat, lon } = nodes[end * (nodes.length - 1)];
          meetingAt[point] = meetings.length;
          meetings.push({ names: [firsts[firstAt[point]], second], position: { lat, lon }, arms: 0 });
        }
        meetings[meetingAt[point]].arms++;
      }
    }
  }
  return meetings;
}

/** One site for each place where one of the first names meets one of the second. A bridge meets nothing. */
export function crossingsOf(
  { gazetteer, effort }: { readonly gazetteer: Gazetteer; readonly effort: QueryEffort },
  firsts: readonly Name[],
  seconds: readonly Name[],
): Site[] {
  for (const { pieces } of firsts.concat(seconds)) effort.add('piece', pieces.length);
  const meetings = meetingsOf(gazetteer, firsts, seconds);
  effort.add('meeting', meetings.length);
  const groups = cluster(meetings, ({ position }) => [position], WIDEST_CROSSING);
  for (const { length } of groups) effort.add('pair', length <= MOST_COMPARED ? length ** 2 : length);
  return groups
    .map((group) => ({ centre: centreOf(group), arms: armsOf(group) }))
    .sort((a, b) => b.arms - a.arms)
    .map(({ centre }) => centre);
}
