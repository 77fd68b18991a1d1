import { arcsLeaving, headOf } from './arcs.js';
import { surroundingsOf } from './details/surroundings.js';
import { PenaltyFinder, type TurnPenalty } from './penalty.js';
import type { PublicMap } from './public-map.js';

/** The `matched` of `weighTurns`, without the weighing. */
export function countMatchedPenalties(map: PublicMap, penalties: readonly TurnPenalty[]): number {
  const { graph, streets, stateAfter } = map;
  const around = surroundingsOf(map);
  const finder = new PenaltyFinder(around, penalties);
  const leaving = arcsLeaving(streets, graph.junctions);
  for (const arc of leaving.flat()) {
    const links = around.linksOn(arc);
    for (let at = 1; stateAfter[arc] >= 0 && at < links; at++) finder.find({ arc, at }, { arc, at });
    for (const next of leaving[headOf(streets, arc)]) finder.find({ arc, at: links }, { arc: next, at: 0 });
  }
  return finder.matched;
}
