import { oncePer } from '@pn/core/internal';
import type { Mark, Spot } from './details/details.js';
import type { MarkKind } from './details/source.js';
import { type Surroundings, surroundingsOf } from './details/surroundings.js';
import { hesitationAt } from './hesitation.js';
import type { PublicMap } from './public-map.js';
import { U_TURN_PENALTY } from './turns.js';

/** What it costs to pass a node, in seconds. */
export interface TurnCost {
  /** The time that it takes. */
  readonly seconds: number;
  /** What routes minimise. It is more than the time for a turn that drivers shun. */
  readonly weight: number;
}

const FREE: TurnCost = { seconds: 0, weight: 0 };

/** It puts a U-turn in the road behind any ordinary way round, and ahead of driving through a destination-only area. */
export const LAST_RESORT = 300;

/** Turning round where there is room for it is still worse than crossing a wide median. */
const TURNING_PLACE = 25;

// The figures of OSRM's car profile.
const MARK_SECONDS: Partial<Record<MarkKind, number>> = { signal: 2, stop: 2, 'give way': 1, gate: 60 };
const SHARPEST_TURN = 7.5;
/** How much sooner a turn across the oncoming traffic gets dear than one away from it. */
const BIAS = 1.075;

function angleSeconds(degrees: number, crossesTraffic: boolean): number {
  const bias = crossesTraffic ? 1 / BIAS : BIAS;
  return SHARPEST_TURN / (1 + Math.exp(6.5 * bias - (13 * degrees) / (180 * bias)));
}

const TURNING_ROUND = angleSeconds(180, true);

const invitesTurning = ({ kind }: Mark): boolean => kind === 'turning place' || kind === 'mini roundabout';

function isTurningPlace(around: Surroundings, from: Spot, arms: readonly Spot[]): boolean {
  for (let i = 0; i < arms.length; i++) {
    const { arc } = arms[i];
    if (arc !== (from.arc ^ 1) && around.useOf(arc) === 'route' && around.isOpen(arc))
      return around.marksAt(from).some(invitesTurning);
  }
  return true;
}

/** A map's surroundings, and the arms of the node that was last asked about: all the turns from one arc come in a row. */
const viewOf = oncePer((map: PublicMap) => ({
  around: surroundingsOf(map),
  arc: -1,
  at: 0,
  arms: [] as readonly Spot[],
}));

/**
 * The public cost of reaching a node by `from` and leaving it by `onto`: its signs and signals, and the turn. On a map
 * without details, or one built without turn costs, it is 0.
 */
export function turnCostAt(map: PublicMap, from: Spot, onto: Spot): TurnCost {
  if (!map.details?.turnCosts) return FREE;
  const view = viewOf(map);
  const { around } = view;
  const marks = around.marksAt(from);
  let seconds = 0;
  for (let i = 0; i < marks.length; i++) seconds += MARK_SECONDS[marks[i].kind] ?? 0;
  if (onto.arc === from.arc && onto.at === from.at) return { seconds, weight: seconds };

  if (view.arc !== from.arc || view.at !== from.at) {
    view.arms = around.armsAt(from);
    view.arc = from.arc;
    view.at = from.at;
  }
  const { arms } = view;
  const isCrossing = arms.length > 2;
  if (onto.arc === (from.arc ^ 1) && onto.at === around.linksOn(from.arc) - from.at) {
    seconds += U_TURN_PENALTY + (isCrossing ? TURNING_ROUND : 0);
    return { seconds, weight: seconds + (isTurningPlace(around, from, arms) ? TURNING_PLACE : LAST_RESORT) };
  }
  if (!isCrossing) return { seconds, weight: seconds };
  const angle = around.angleOf(from, onto);
  const crossesTraffic = angle < 0 === (around.drivingSide === 'right');
  seconds += angleSeconds(Math.abs(angle), crossesTraffic);
  return { seconds, weight: seconds + hesitationAt(around, { from, onto, arms, angle }) };
}
