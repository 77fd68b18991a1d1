import type { Transition } from './doubt.js';
import type { HiddenState } from './hidden-state.js';
import type { Network } from './network.js';
import type { Run } from './runs.js';
import type { Sample } from './samples.js';

/** Of a run that is mostly in doubt, what is left counts only if it has this many metres. */
const SCRAPS = 500;

/** A stretch of one arc that a line follows: in metres of the arc `from` and `to`, and of the line `start` and `end`. */
export interface ArcSpan {
  readonly arc: number;
  readonly from: number;
  to: number;
  readonly start: number;
  end: number;
}

/** The stretches of a run that are not in doubt. An end shorter than `stub` metres is noise, and often a cross street. */
export function spansOf(
  { lengths }: Network,
  samples: readonly Sample[],
  path: readonly HiddenState[],
  { first }: Run,
  legs: readonly Transition[],
  stub: number,
): ArcSpan[] {
  const spans: ArcSpan[] = [];
  let open: ArcSpan | undefined;
  for (const [leg, { arcs, doubtful }] of legs.entries()) {
    const i = first + leg;
    const scale = (samples[i + 1].along - samples[i].along) / Math.max(1e-9, path[i + 1].driven);
    let start = samples[i].along;
    for (const [place, arc] of arcs.entries()) {
      const from = place === 0 ? path[i].offset : 0;
      const to = Math.max(from, place === arcs.length - 1 ? path[i + 1].offset : lengths[arc >> 1]);
      const end = start + (to - from) * scale;
      if (doubtful?.has(arc)) open = undefined;
      else if (open && place === 0) {
        open.to = Math.max(open.to, to);
        open.end = end;
      } else {
        open = { arc, from, to, start, end };
        spans.push(open);
      }
      start = end;
    }
  }
  const kept = spans.filter(({ from, to }) => to - from > 0.05);
  const sure = kept.reduce((sum, { from, to }) => sum + to - from, 0);
  const whole = samples[first + legs.length].along - samples[first].along;
  if (sure < Math.min(SCRAPS, whole / 2)) return [];
  const isStub = (span?: ArcSpan) => span && span.to - span.from < Math.min(stub, sure / 3);
  if (isStub(kept[0])) kept.shift();
  if (isStub(kept.at(-1))) kept.pop();
  return kept;
}
