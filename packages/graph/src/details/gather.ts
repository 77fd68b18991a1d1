import { speedOn } from '../arcs.js';
import { strongComponents } from '../components.js';
import { layOut, type StreetNetwork } from '../lay-out.js';
import type { Link, LinkedNetwork } from '../links.js';
import type { Street } from '../public-map.js';
import type { RoadFacts } from '../road-facts.js';
import type { MapDetails, Mark, Spot } from './details.js';
import { MARK_KINDS, type WayDetail } from './source.js';

/** A street of the map or a side street, with its nodes as indices into the network's. */
interface Traced {
  readonly street: Street;
  readonly path: readonly number[];
  readonly ways: readonly WayDetail[];
  readonly isStub: boolean;
}

const trace = ({ streets, paths, details }: StreetNetwork, isStub: boolean): Traced[] =>
  streets.map((street, index) => ({ street, path: paths[index], ways: details[index], isStub }));

const endsOf = (links: readonly Link[]): number[] => links.flatMap(({ low, high }) => [low, high]);

/** The links that are joined to the map, in whatever direction. The rest are islands. */
function joinedTo(onMap: ReadonlyMap<number, Spot>, links: readonly Link[]): Link[] {
  const numbers = new Map<number, number>();
  const neighbours: number[][] = [[]];
  const numberOf = (node: number): number => {
    if (!onMap.has(node) && !numbers.has(node)) numbers.set(node, neighbours.push([]) - 1);
    return numbers.get(node) ?? 0;
  };
  for (const { low, high } of links) {
    const [one, other] = [low, high].map(numberOf);
    neighbours[one].push(other);
    neighbours[other].push(one);
  }
  const groups = strongComponents(neighbours);
  return links.filter(({ low }) => groups[numberOf(low)] === groups[0]);
}

function traceSideStreets(
  network: LinkedNetwork,
  onMap: ReadonlyMap<number, Spot>,
  lost: readonly Link[],
  tables: RoadFacts,
): Traced[] {
  const { nodes, sideLinks } = network;
  const stubLinks = joinedTo(onMap, lost);
  const onStubs = new Set(endsOf(stubLinks));
  const onArms = new Set(endsOf(sideLinks));
  const isDriven = (node: number) => onMap.has(node) || onStubs.has(node);
  const lay = (links: readonly Link[], pivots: readonly number[]) => layOut({ nodes, links }, pivots, tables);
  const stubs = lay(
    stubLinks,
    [...onStubs].filter((node) => onMap.has(node) || onArms.has(node)),
  );
  const arms = lay(sideLinks, [...onArms].filter(isDriven));
  return [...trace(stubs, true), ...trace(arms, false).filter(({ path }) => path.some(isDriven))].sort(
    (a, b) => a.path[0] - b.path[0],
  );
}

/** For each of some nodes, every open way into it, with the nodes before and after it on that arc. */
function passagesThrough(
  wanted: ReadonlySet<number>,
  all: readonly Traced[],
  isDriven: (street: number) => boolean,
) {
  const passages = new Map<number, (Spot & { before?: number; after?: number })[]>();
  for (const [index, { street, path }] of all.entries()) {
    if (!isDriven(index) || !path.some((node) => wanted.has(node))) continue;
    for (const arc of [2 * index, 2 * index + 1].filter((each) => speedOn(street.roads[0], each) > 0)) {
      const nodes = arc & 1 ? path.toReversed() : path;
      for (const [at, node] of nodes.entries()) {
        const passage = { arc, at, before: nodes[at - 1], after: nodes[at + 1] };
        if (wanted.has(node) && !passages.get(node)?.push(passage)) passages.set(node, [passage]);
      }
    }
  }
  return (node: number) => passages.get(node) ?? [];
}

type Passages = ReturnType<typeof passagesThrough>;

export const compareMarks = (a: Mark, b: Mark): number =>
  a.arc - b.arc || a.at - b.at || MARK_KINDS.indexOf(a.kind) - MARK_KINDS.indexOf(b.kind);

function placeMarks({ marks }: LinkedNetwork, through: Passages): Mark[] {
  return marks
    .flatMap(({ node, kind, from, text = '' }) =>
      through(node)
        .filter(({ at, before }) => at > 0 && (from ?? before) === before)
        .map(({ arc, at }) => ({ arc, at, kind, text })),
    )
    .sort(compareMarks)
    .filter((mark, i, all) => i === 0 || compareMarks(all[i - 1], mark) < 0);
}

/**
 * A route's way along a stub is fixed before its trip, so it cannot heed what came before. A restriction through several
 * nodes, or a timed one, therefore binds every car that makes one of its turns to or from a stub.
 */
function banStubTurns(
  { restrictions }: LinkedNetwork,
  through: Passages,
  firstSideArc: number,
): MapDetails['stubBans'] {
  return restrictions.flatMap(({ kind, path }) => {
    const bans: [Spot, Spot][][] = path.slice(2).map((next, i) => {
      const here = through(path[i + 1]);
      const banned = here.filter(({ after }) => after !== undefined && (after === next) === (kind === 'no'));
      return here
        .filter(({ before }) => before === path[i])
        .flatMap((from) =>
          banned.map((onto) => [from, onto].map(({ arc, at }) => ({ arc, at })) as [Spot, Spot]),
        )
        .filter(([from, onto]) => Math.max(from.arc, onto.arc) >= firstSideArc);
    });
    return kind === 'only' ? bans.flat() : (bans.findLast(({ length }) => length > 0) ?? []);
  });
}

/** All that a network shows a driver beyond `layout`. `lost` are the links for cars that the map could not keep. */
export function gatherDetails(
  network: LinkedNetwork,
  layout: StreetNetwork,
  lost: readonly Link[],
  tables: RoadFacts,
): Pick<MapDetails, 'sideStreets' | 'ways' | 'meetings' | 'marks' | 'stubBans'> {
  const beside = new Set(endsOf(lost.concat(network.sideLinks)));
  const onMap = new Map<number, Spot>();
  for (const [street, path] of layout.paths.entries())
    for (const [at, node] of path.entries()) if (beside.has(node)) onMap.set(node, { arc: 2 * street, at });

  const side = traceSideStreets(network, onMap, lost, tables);
  const ends = side.map(({ path }) => [path[0], path[path.length - 1]]);
  const meetingNodes = [...new Set(ends.flat())].sort((a, b) => a - b);
  const meetingOf = new Map(meetingNodes.map((node, meeting) => [node, meeting]));
  const all = [...trace(layout, false), ...side];
  const wanted = new Set([
    ...network.marks.map(({ node }) => node),
    ...network.restrictions.flatMap(({ path }) => path),
  ]);
  const through = passagesThrough(
    wanted,
    all,
    (street) => street < layout.streets.length || all[street].isStub,
  );
  return {
    sideStreets: side.map(({ street, isStub }, index) => {
      const [from, to] = ends[index].map((node) => meetingOf.get(node) ?? 0);
      return { ...street, from, to, isStub };
    }),
    ways: all.map(({ ways }) => ways),
    meetings: meetingNodes.map((node) => ({ node: network.nodes[node], spot: onMap.get(node) ?? null })),
    marks: placeMarks(network, through),
    stubBans: banStubTurns(network, through, 2 * layout.streets.length),
  };
}
