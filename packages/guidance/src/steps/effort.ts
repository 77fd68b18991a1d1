import type { PublicMap, WayDetail } from '@pn/graph';
import { MOST_ARMS } from './seeing/sight.js';
import { MOST_LANES } from './seeing/view.js';

/** What the steps of a drive along the whole of one street have to look at, in whichever direction that is more. */
export interface StreetEffort {
  parts: number;
  /** The arms of its junctions, that at one end included: all of them, and those that are looked along. */
  listedArms: number;
  judgedArms: number;
  /** The lanes with arrows that lead to those junctions. */
  lanes: number;
  /** The states that are searched to tell which arms of the junction at its end may be taken. */
  states: number;
}

const lanesOn = (way?: WayDetail): number =>
  way ? Math.min(MOST_LANES, Math.max(way.forward.turnLanes.length, way.backward.turnLanes.length)) : 0;

/** How many streets meet at each junction, and how many side streets at each meeting. */
function degreesOf({ graph, streets, details }: PublicMap) {
  const junctions = new Int32Array(graph.junctions);
  const meetings = new Int32Array(details?.meetings.length ?? 0);
  for (const [degrees, list] of [
    [junctions, streets],
    [meetings, details?.sideStreets ?? []],
  ] as const) {
    for (const { from, to } of list) {
      degrees[from]++;
      degrees[to]++;
    }
  }
  for (const [meeting, { spot }] of details?.meetings.entries() ?? []) {
    const street = spot && streets[spot.arc >> 1];
    if (street && spot.at % street.roads.length === 0)
      junctions[spot.at === 0 ? street.from : street.to] += meetings[meeting];
  }
  return { junctions, meetings };
}

/** The effort of each street of a map. */
export function effortsOf(map: PublicMap): StreetEffort[] {
  const { graph, streets, details } = map;
  const degrees = degreesOf(map);
  const statesAt = new Int32Array(graph.junctions);
  for (const junction of graph.junctionOf) statesAt[junction]++;
  const efforts = streets.map(({ from, to, roads }, street): StreetEffort => {
    const ways = details?.ways[street];
    let parts = 1;
    for (let at = 1; at < roads.length; at++)
      parts += Number(roads[at] !== roads[at - 1] || ways?.[at] !== ways?.[at - 1]);
    const listedArms = Math.max(degrees.junctions[from], degrees.junctions[to]);
    const judgedArms = Math.min(listedArms, MOST_ARMS);
    const lanes = Math.max(lanesOn(ways?.[0]), lanesOn(ways?.at(-1)));
    return {
      parts,
      listedArms,
      judgedArms,
      lanes,
      states: judgedArms * Math.max(statesAt[from], statesAt[to]),
    };
  });
  for (const { arc } of details?.marks ?? []) if (arc >> 1 < streets.length) efforts[arc >> 1].parts++;
  for (const [meeting, { spot }] of details?.meetings.entries() ?? []) {
    if (!spot || spot.at % streets[spot.arc >> 1].roads.length === 0) continue;
    const effort = efforts[spot.arc >> 1];
    const ways = details?.ways[spot.arc >> 1];
    effort.parts++;
    effort.listedArms += degrees.meetings[meeting] + 2;
    effort.judgedArms += Math.min(degrees.meetings[meeting] + 2, MOST_ARMS);
    effort.lanes += Math.max(lanesOn(ways?.[spot.at - 1]), lanesOn(ways?.[spot.at]));
  }
  return efforts;
}
