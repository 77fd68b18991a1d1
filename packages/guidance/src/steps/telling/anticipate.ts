import { sideOf } from '../angles.js';
import type { Lane } from '../step.js';
import type { Cue, Scene } from './cue.js';
import { lanesAt } from './lanes.js';
import { isQuiet } from './movements.js';

/** The metres that it takes to change one lane at ease. */
const LANE_CHANGE = 200;
/** In metres: how far past the end of their lanes arrows may point. */
const ARROWS_REACH = 100;

/** What lies ahead asks a driver to be in so many lanes to one side, by so many metres of the route. */
interface Need {
  readonly count: number;
  /** Negative for the left, positive for the right, and 0 for the middle. */
  readonly side: number;
  readonly metres: number;
}

const validOf = (lanes: readonly Lane[]): number[] =>
  lanes.flatMap(({ valid }, lane) => (valid ? [lane] : []));

function narrowed(lanes: readonly Lane[], metres: number, need: Need): readonly Lane[] {
  const valid = validOf(lanes);
  const spare = valid.length - need.count;
  if (spare <= 0 || need.metres - metres >= LANE_CHANGE * spare) return lanes;
  const start = need.side < 0 ? 0 : need.side > 0 ? spare : spare >> 1;
  const kept = valid.slice(start, start + need.count);
  return lanes.map((one, lane) => ({ ...one, valid: kept.includes(lane) }));
}

/** Nothing if every lane will do. */
function needAt(cue: Cue, lanes: readonly Lane[]): Need | undefined {
  const valid = validOf(lanes);
  const turn = cue.type === 'silent' ? 0 : sideOf(cue.modifier);
  if (turn === 0 && valid.length === lanes.length) return undefined;
  const left = valid[0];
  const right = lanes.length - 1 - valid[valid.length - 1];
  return { count: valid.length, side: turn || left - right, metres: cue.first.metres };
}

/** The lanes at each cue that has any. Where a turn follows closely, only those nearest to its lanes are valid. */
export function lanesAlong(cues: readonly Cue[], keepsLeft: boolean): Map<Scene, readonly Lane[]> {
  const found = new Map<Scene, readonly Lane[]>();
  let need: Need | undefined;
  let unmarked: Cue | undefined;
  for (const cue of cues.toReversed()) {
    const sideAhead =
      unmarked && unmarked.first.metres - cue.last.metres < ARROWS_REACH ? sideOf(unmarked.modifier) : 0;
    const own = lanesAt(cue, keepsLeft, sideAhead);
    if (!own) {
      if (!isQuiet(cue)) [need, unmarked] = [undefined, cue];
      continue;
    }
    unmarked = undefined;
    const lanes = need ? narrowed(own, cue.last.metres, need) : own;
    found.set(cue.first, lanes);
    // To pass a junction in the right lane gives no more room for getting into it.
    if (lanes === own || cue.type !== 'silent') need = needAt(cue, lanes);
  }
  return found;
}
