import { oncePer } from '@pn/core/internal';
import type { Road, RoadNode } from '@pn/graph';
import type { Alias, MapWithPlaces } from '../file/places.js';
import { countTelling, type Phrase, wordsOf } from '../text/words.js';
import { LONGEST_NAME, refsOf } from './naming.js';

/** A stretch of one street that is alike along its length. */
export interface Piece {
  readonly id: number;
  readonly nodes: readonly RoadNode[];
  readonly road: Road;
  /** The points at its first and its last node. Nodes with equal coordinates are one point. */
  readonly ends: readonly [number, number];
}

/** A street name or a road number, and all that bears it. */
export interface Name extends Phrase {
  /** How many of its words are not compass points. */
  readonly telling: number;
  readonly pieces: Piece[];
  /** Whether its words are those of a foreign, former or second name. */
  readonly isAlias: boolean;
}

/** All that has a name on a map, or on its stubs. */
export interface Gazetteer {
  readonly names: readonly Name[];
  /** How many pieces there are, and how many points at their ends. */
  readonly pieces: number;
  readonly points: number;
}

function emptyName(label: string, spelling: string, isAlias: boolean): Name {
  const words = wordsOf(spelling.slice(0, LONGEST_NAME));
  return { label, words, telling: countTelling(words), pieces: [], isAlias };
}

/** The other names of each piece, by its street and its first link. */
function aliasesByPiece(aliases: readonly Alias[]): Map<string, string[]> {
  const byPiece = new Map<string, string[]>();
  for (const { name, street, link } of aliases) {
    const key = `${street} ${link}`;
    if (!byPiece.get(key)?.push(name)) byPiece.set(key, [name]);
  }
  return byPiece;
}

export const gazetteerOf = oncePer(({ streets, details, places }: MapWithPlaces): Gazetteer => {
  const stubs = details?.sideStreets.filter(({ isStub }) => isStub) ?? [];
  const aliases = aliasesByPiece(places?.aliases ?? []);
  const byWords = new Map<string, Name>();
  const byLabel = new Map<string, Name>();
  const nameOf = (label: string): Name => {
    const fresh = emptyName(label, label, false);
    const key = fresh.words.join(' ') || label;
    const name = byWords.get(key) ?? fresh;
    byWords.set(key, name);
    byLabel.set(label, name);
    return name;
  };
  const namesOn = oncePer((road: Road) =>
    [road.name, ...refsOf(road)].filter(Boolean).map((label) => byLabel.get(label) ?? nameOf(label)),
  );
  const aliasesOf = oncePer((_: Name) => new Map<string, Name>());
  const others: Name[] = [];
  const aliasOf = (own: Name, spelling: string): Name => {
    const known = aliasesOf(own).get(spelling);
    if (known) return known;
    const alias = emptyName(own.label, spelling, true);
    aliasesOf(own).set(spelling, alias);
    others.push(alias);
    return alias;
  };
  // Keys are text, whose hash is seeded. A map could choose numbers that all collide.
  const points = new Map<string, number>();
  const pointAt = oncePer(({ lat, lon }: RoadNode): number => {
    const key = `${lat} ${lon}`;
    const point = points.get(key) ?? points.size;
    points.set(key, point);
    return point;
  });
  let pieces = 0;
  for (const [street, { nodes, roads }] of streets.concat(stubs).entries()) {
    let first = 0;
    for (let last = 1; last <= roads.length; last++) {
      const road = roads[first];
      if (roads[last] === road) continue;
      const names = namesOn(road);
      if (names.length > 0) {
        const ends = [pointAt(nodes[first]), pointAt(nodes[last])] as const;
        const piece = { id: pieces++, nodes: nodes.slice(first, last + 1), road, ends };
        for (const name of names) name.pieces.push(piece);
        for (const spelling of aliases.get(`${street} ${first}`) ?? [])
          aliasOf(names[0], spelling).pieces.push(piece);
      }
      first = last;
    }
  }
  return { names: [...byWords.values()].concat(others), pieces, points: points.size };
});

/** Without the names that only say again, in another language, which street an earlier one means. */
export function distinct(names: readonly Name[]): readonly Name[] {
  if (!names.some(({ isAlias }) => isAlias)) return names;
  const taken = new Map<string, Set<Piece>>();
  return names.filter(({ label, pieces }) => {
    const known = taken.get(label) ?? new Set();
    taken.set(label, known);
    if (pieces.some((piece) => known.has(piece))) return false;
    for (const piece of pieces) known.add(piece);
    return true;
  });
}
