import { modifierOf, NARROW } from '../angles.js';
import { isNamed, isNewName, keepsName } from '../roads.js';
import { isSamePlace, isSameSpot } from '../seeing/sight.js';
import { changesMode, hasChoice } from '../seeing/view.js';
import { angleOver, type Cue, isOnRing } from './cue.js';
import {
  asOne,
  crossesMedian,
  isQuiet,
  isTurn,
  leadsBack,
  modifierOver,
  spanning,
  turnOppositeWays,
  turnSameWay,
} from './movements.js';

// In metres.
/** The two halves of a street that are offset by less still make a crossing. */
const STAGGER = 3.5;
/** Two turns this close are one movement of the wheel. */
const ONE_MOVEMENT = 8;
/** The width of a large junction. */
const ONE_JUNCTION = 30.5;
/** The longest nameless piece of road that is only a way from one street to the next. */
const CONNECTION = 61;
/** No run of joined cues is longer, however close they follow each other. */
const LONGEST_RUN = 100;

const U_TURN = { type: 'continue', modifier: 'uturn' } as const;

const gapBetween = (a: Cue, b: Cue): number => b.first.metres - a.last.metres;

const isApart = (cue: Cue): boolean =>
  isOnRing(cue) || cue.exit !== undefined || cue.modifier === 'uturn' || changesMode(cue.last);

/** A slip road is one turn, told where it begins. */
function alongSlipRoad(a: Cue, b: Cue): Cue | undefined {
  if (!a.outlet) return undefined;
  if (!isSamePlace(b.first.position, a.outlet.node)) return isQuiet(b) ? { ...a, last: b.last } : undefined;
  if (!isSameSpot(b.onto.spot, a.outlet.onward)) return undefined;
  if (leadsBack(a, b)) return spanning(a, b, U_TURN);
  const type = keepsName(a.first.from.road, b.onto.road) ? 'continue' : 'turn';
  return spanning(a, b, { type, modifier: modifierOf(angleOver(a.first, b.last)) });
}

/** A cue that a manoeuvre right after it makes pointless. That one is then told as a turn from the road before. */
function overtaken(a: Cue, b: Cue): Cue {
  if (b.type !== 'turn' && b.type !== 'continue') return b;
  const modifier = turnSameWay(a, b) ? modifierOver(a, b) : b.modifier;
  return { ...b, modifier, type: keepsName(a.first.from.road, b.onto.road) ? 'continue' : 'turn' };
}

/** Whether `b` adds nothing to a manoeuvre just before it but the street that this really leads to. */
function completes(a: Cue, b: Cue): boolean {
  const gap = gapBetween(a, b);
  const isForced = !hasChoice(b.first) && b.type !== 'silent' && b.type !== 'merge';
  if (gap > ONE_JUNCTION) {
    if (gap > CONNECTION || a.type.endsWith('ramp')) return false;
    return (
      (b.type === 'new name' && !isNamed(a.onto.road)) || (isForced && isTurn(a) && a.modifier === 'straight')
    );
  }
  if (b.type === 'new name' || isForced || (b.type === 'silent' && turnSameWay(a, b))) return true;
  const isOneTurn = isTurn(a) && (isTurn(b) || b.type === 'on ramp') && !turnOppositeWays(a, b);
  return isOneTurn && gap <= ONE_MOVEMENT;
}

/** The one cue that a driver would take two neighbours for, if there is one. */
function join(a: Cue, b: Cue): Cue | undefined {
  const gap = gapBetween(a, b);
  if (isApart(b)) return undefined;
  if (a.modifier === 'uturn' && !isOnRing(a) && b.type === 'new name' && gap <= ONE_JUNCTION)
    return spanning(a, b, a);
  if (isApart(a)) return undefined;
  const slip = alongSlipRoad(a, b);
  if (slip || b.last.metres - a.first.metres > LONGEST_RUN) return slip;

  const one = a.last.onto.angle;
  const other = b.first.onto.angle;
  if (gap < STAGGER && one * other < 0 && Math.min(Math.abs(one), Math.abs(other)) > NARROW) {
    const type = isNewName(a.first.from.road, b.onto.road) ? 'new name' : 'silent';
    return spanning(a, b, { type, modifier: 'straight' });
  }
  const isConnection = !isNamed(a.onto.road) || a.onto.road.ramp || !hasChoice(b.first);
  if (leadsBack(a, b) && !(isQuiet(a) && isQuiet(b)) && gap <= (isConnection ? CONNECTION : ONE_JUNCTION))
    return spanning(a, b, U_TURN);
  const isJog = turnOppositeWays(a, b) && !isQuiet(a) && !isQuiet(b);
  const isPlain = isQuiet(b) || isTurn(b) || b.type === 'on ramp';
  if (gap <= ONE_JUNCTION + 2 && isPlain && !isJog && crossesMedian(a.last, b.first)) return asOne(a, b);
  if (!isQuiet(a)) return completes(a, b) ? asOne(a, b) : undefined;
  if (gap > ONE_JUNCTION || isQuiet(b)) return undefined;
  return a.type === 'new name' || (isTurn(b) && turnSameWay(a, b)) ? overtaken(a, b) : undefined;
}

/** The one cue that two amount to, though a junction is passed between them. */
function joinOver(a: Cue, over: Cue, b: Cue): Cue | undefined {
  const isClose = Math.max(gapBetween(a, over), gapBetween(over, b)) <= ONE_JUNCTION;
  if (!isClose || !isTurn(a) || !isQuiet(over) || [a, over, b].some(isApart)) return undefined;
  if (isTurn(b) && leadsBack(a, b)) return spanning(a, b, U_TURN);
  return b.type === 'new name' && !isNamed(a.onto.road) ? asOne(a, b) : undefined;
}

/** Joins the cues that come too close together to tell apart. */
export function collapse(cues: readonly Cue[]): Cue[] {
  const kept: Cue[] = [];
  for (const cue of cues) {
    const before = kept.at(-2);
    const last = kept.at(-1);
    const joined = last && join(last, cue);
    const whole = !joined && before && last ? joinOver(before, last, cue) : undefined;
    if (joined) kept.splice(-1, 1, joined);
    else if (whole) kept.splice(-2, 2, whole);
    else kept.push(cue);
  }
  return kept;
}
