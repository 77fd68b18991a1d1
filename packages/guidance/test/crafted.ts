import type { NodeMark, Position, PublicMap, RoadNode, TurnRestriction, Way } from '@pn/graph';
import { way } from '../../../test/random-network.js';
import { detailedMapOf } from '../../graph/test/detailed.js';
import { at, ONE_WAY } from '../../graph/test/sketch.js';

/** A map made to be slow, with a query and two ends that meet its worst part. */
export interface Crafted {
  readonly map: PublicMap;
  readonly query: string;
  readonly from: Position;
  readonly to: Position;
}

class Draft {
  readonly nodes: RoadNode[] = [];
  readonly ways: Way[] = [];
  readonly marks: NodeMark[] = [];
  readonly restrictions: TurnRestriction[] = [];

  node(east: number, north: number): number {
    return this.nodes.push({ id: `${this.nodes.length + 1}`, ...at(east, north) }) - 1;
  }

  /** A row of nodes, each joined to the one before by a way of its own. */
  line(count: number, place: (i: number) => [number, number], facts: (i: number) => Partial<Way>): number[] {
    const line = Array.from({ length: count + 1 }, (_, i) => this.node(...place(i)));
    for (let i = 0; i < count; i++) this.ways.push(way([line[i], line[i + 1]], facts(i)));
    return line;
  }

  /** Makes a node a junction, by a dead end that leads north. */
  branch(node: number, facts: Partial<Way>, metres = 30): void {
    const { lat, lon } = this.nodes[node];
    const end = this.nodes.push({ id: `${this.nodes.length + 1}`, lat: lat + at(0, metres).lat, lon }) - 1;
    this.ways.push(way([node, end], facts));
  }

  finish(query: string, line: readonly number[]): Crafted {
    const { nodes, ways, restrictions, marks } = this;
    const map = detailedMapOf({ nodes, ways, restrictions, extras: { marks } });
    // Ends in mid-street have the most choices to rehearse.
    const between = (i: number): Position => {
      const one = this.nodes[line[i]];
      const other = this.nodes[line[i + 1]];
      return { lat: (one.lat + other.lat) / 2, lon: (one.lon + other.lon) / 2 };
    };
    return { map, query, from: between(0), to: between(line.length - 2) };
  }
}

/** A spine with a tooth at every node. */
function comb(
  size: number,
  gap: number,
  query: string,
  spine: (i: number) => Partial<Way>,
  tooth: (i: number) => Partial<Way>,
): Crafted {
  const draft = new Draft();
  const line = draft.line(size, (i) => [gap * i, 0], spine);
  for (const [i, node] of line.entries()) draft.branch(node, tooth(i));
  return draft.finish(query, line);
}

/** One street of many links. */
function street(size: number, gap: number, facts: (i: number) => Partial<Way>): Crafted {
  const draft = new Draft();
  const line = draft.line(
    size,
    (i) => [i === 0 ? -50 : i === size ? gap * i + 50 : gap * i, 0],
    (i) => ({ name: 'Main Street', ...facts(i) }),
  );
  return draft.finish('main street', line);
}

/** A different word of letters for each number. */
const wordFor = (i: number): string =>
  i
    .toString(4)
    .padStart(8, '0')
    .replace(/\d/g, (digit) => 'bcdf'[Number(digit)]);

const refs = (prefix: string, count: number): string =>
  Array.from({ length: count }, (_, i) => `${prefix} ${i + 10}`).join(';');

const main = () => ({ name: 'Main Street' });
const side = () => ({ name: 'Side Street' });

/** Each kind of map, with about `size` of whatever it has too many of. */
export const CRAFTED: Record<string, (size: number) => Crafted> = {
  'a street padded with repeated nodes': (size) => street(size, 0, () => ({})),
  'a long tunnel': (size) => street(size, 0.1, () => ({ tunnel: true })),
  'a street in many pieces': (size) => street(size, 20, (i) => ({ forwardSpeed: 30 + (i % 2) })),
  'a long run of destination-only parts': (size) =>
    street(size, 20, (i) => ({ destinationOnly: i % 4 > 0, forwardSpeed: 30 + (i % 2) })),
  'a long run of ramps': (size) => street(size, 20, (i) => ({ ramp: true, forwardSpeed: 30 + (i % 2) })),
  'a new name on every link': (size) =>
    street(size, 300, (i) => ({ name: i === 0 ? 'Main Street' : wordFor(i) })),
  'a turn at every link': (size) => {
    const draft = new Draft();
    const line = draft.line(
      size,
      (i) => [60 * Math.ceil(i / 2), 60 * Math.floor(i / 2)],
      (i) => ({ name: wordFor(i), roundabout: i % 2 === 0 }),
    );
    return draft.finish(wordFor(1), line);
  },
  'a crossing of many meetings on one latitude': (size) => comb(size, 140, 'main st & side st', main, side),
  'a crossing of many meetings at one point': (size) => comb(size, 0, 'main st & side st', main, side),
  'a crossing of many meetings close together': (size) => comb(size, 0.05, 'main st & side st', main, side),
  'two rows of meetings just out of reach': (size) => {
    const draft = new Draft();
    const half = size >> 1;
    const place = (i: number): [number, number] => {
      // The one meeting that is within reach of both rows.
      if (i === half) return [113, 7];
      const along = (60 * (i % half)) / half;
      return i < half ? [along, along] : [along + 106.2, along - 106.2];
    };
    const line = draft.line(size - 1, place, main);
    for (const node of line) draft.branch(node, side());
    return draft.finish('main st & side st', line);
  },
  'many names with common words': (size) =>
    comb(
      size,
      100,
      'and st and st and st and st and main',
      () => ({ name: 'Main' }),
      (i) => ({ name: `St and ${wordFor(i)}`, forwardSpeed: 30 + (i % 7) }),
    ),
  'many names within a typo of each other': (size) =>
    comb(
      size,
      100,
      'bbbcdfbx bbcbdfcx bbdcbfdx and bbfcdbfx bbbcdfbx and bbccdfbx bbbddfbx and main',
      () => ({ name: 'Main' }),
      (i) => ({ name: `bbbcdfbb bbcbdfcb bbdcbfdb and bbfcdbfb bbccdfbb bbbddfbb ${wordFor(i)}` }),
    ),
  'many words in a wide alphabet': (size) => {
    const letter = (i: number) => String.fromCharCode(0x4e00 + (i % 5000));
    const word = (i: number) => `${letter(i)}${letter(Math.floor(i / 5000))}abcdefg`;
    const name = [0, 1, 2, 3, 4].map((i) => `${word(2 * i)} ${word(2 * i + 1)}`).join(' and ');
    const query = name.replaceAll('fg', 'xx');
    return comb(
      size,
      100,
      query,
      () => ({ name }),
      (i) => ({ name: word(i) }),
    );
  },
  'streets that join junctions at random': (size) => {
    const draft = new Draft();
    const line = draft.line(
      size,
      (i) => [10 * i, (i * i) % 1009],
      (i) => (i === 0 ? main() : {}),
    );
    for (const [i, node] of line.entries())
      draft.ways.push(way([node, line[(7919 * i + 13) % size]], { forwardSpeed: 1 + ((i * 31) % 997) }));
    return draft.finish('main street', line);
  },
  'long names': (size) =>
    comb(size >> 2, 100, 'main & streat', main, (i) => ({ name: `${wordFor(i)} street `.repeat(500) })),
  'many refs in one tag': (size) =>
    comb(
      size >> 2,
      100,
      'a & b',
      (i) => ({ ref: refs(i % 2 ? 'A' : 'A A', 1000) }),
      () => ({ ref: refs('B', 1000) }),
    ),
  'a signal at every node': (size) => {
    const draft = new Draft();
    const line = draft.line(size, (i) => [20 * i, 0], main);
    for (const node of line) draft.marks.push({ node, kind: 'signal' });
    return draft.finish('main street', line);
  },
  'stubs that join a street at every node': (size) => {
    const draft = new Draft();
    const row = (north: number, facts: () => Partial<Way>) =>
      draft.line(size >> 2, (i) => [20 * i, north], facts);
    const inward = row(-30, () => ONE_WAY);
    const street = row(0, main);
    const outward = row(30, () => ONE_WAY);
    for (const [i, node] of street.entries()) draft.ways.push(way([inward[i], node, outward[i]], ONE_WAY));
    return draft.finish('main street', [...inward, ...outward]);
  },
  'a long stub with a signal at every node': (size) => {
    const draft = new Draft();
    const line = draft.line(
      size,
      (i) => [20 * i, 0],
      (i) => (i === 0 ? main() : ONE_WAY),
    );
    for (const node of line) draft.marks.push({ node, kind: 'signal' });
    return draft.finish('main street', line.slice(2));
  },
  'long chains of stubs': (size) => {
    const draft = new Draft();
    const half = size >> 2;
    const line = draft.line(
      2 * half + 1,
      (i) => [20 * i, 7 * (i % 2)],
      (i) => (i === half ? main() : ONE_WAY),
    );
    for (const node of line) draft.branch(node, { ...side(), ...ONE_WAY });
    return draft.finish('main & side', line);
  },
  'a ban on turning round at every junction': (size) => {
    const draft = new Draft();
    const line = draft.line(size >> 2, (i) => [50 * i, 0], main);
    for (const [i, node] of line.entries()) {
      draft.branch(node, side());
      for (const other of [line[i - 1], line[i + 1]].filter((each) => each !== undefined))
        draft.restrictions.push({ kind: 'no', path: [other, node, other] });
    }
    return draft.finish('main street', line);
  },
  'many junctions of a dozen streets': (size) => {
    const draft = new Draft();
    const count = size >> 2;
    const line = draft.line(
      count,
      (i) => [10 * i, (i * i) % 1009],
      (i) => (i === 0 ? main() : {}),
    );
    for (const [i, node] of line.entries())
      for (const step of [7919, 613, 97, 31, 1201])
        draft.ways.push(way([node, line[(step * i + 13) % count]], { forwardSpeed: 1 + ((i * step) % 97) }));
    return draft.finish('main street', line);
  },
  'junctions of many winding carriageways': (size) => {
    const draft = new Draft();
    const line = draft.line(size >> 2, (i) => [25 * i, 9 * (i % 2)], main);
    for (const [i, node] of line.entries()) {
      for (let pair = 0; pair < 4; pair++) {
        const bends = [0, 1].map((half) =>
          Array.from({ length: 8 }, (_, bend) =>
            draft.node(25 * i + 0.1 * (pair + half) * bend, bend * (1 - 2 * (pair % 2))),
          ),
        );
        draft.ways.push(
          way([node, ...bends[0], ...bends[1].toReversed(), node], { ...main(), backwardSpeed: 0 }),
        );
      }
    }
    return draft.finish('main street', line);
  },
  'a junction of many long streets': (size) => {
    const draft = new Draft();
    const hub = draft.node(0, 0);
    const spokes = Math.min(1000, size >> 2);
    const ends = Array.from({ length: spokes }, (_, spoke) => {
      const angle = (2 * Math.PI * spoke) / spokes;
      const line = [0, 0, 0, 500].map((metres) =>
        draft.node(metres * Math.sin(angle), metres * Math.cos(angle)),
      );
      draft.ways.push(way([hub, ...line], spoke === 0 ? main() : side()));
      return line[3];
    });
    return draft.finish('main & side', [ends[0], hub, ends[spokes >> 1]]);
  },
};
