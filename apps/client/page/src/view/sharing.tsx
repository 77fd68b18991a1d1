import type { Step } from '@pn/guidance';
import type { Narrator } from '@pn/guidance/narrator';
import { Copy } from 'lucide-preact';
import { copy, notice } from '../state/share.js';
import { stopsAmong } from '../state/wording.js';
import { KEEPING } from '../text/keeping.js';

/** A journey's steps as plain text, in which each arrival says which stop it is. */
export function instructionsOf(steps: readonly Step[], narrator: Narrator): string[] {
  const stops = stopsAmong(steps);
  const legCount = Math.max(...stops) + 1;
  return steps.map((step, index) =>
    narrator.instruction(step, stops[index] ? { legIndex: stops[index] - 1, legCount } : {}),
  );
}

export function CopySteps({ steps, narrator }: { steps: readonly Step[]; narrator: Narrator }) {
  const lineOf = (instruction: string, index: number) => {
    const { maneuver, distance } = steps[index];
    return `${index + 1}. ${instruction}${maneuver.type === 'arrive' ? '' : ` (${narrator.distance(distance)})`}`;
  };
  return (
    <button
      type="button"
      class="button"
      onClick={() => copy(instructionsOf(steps, narrator).map(lineOf).join('\n'))}
    >
      <Copy /> {KEEPING.copySteps}
    </button>
  );
}

export const Notice = () => (
  <p class="notice" role="status">
    {notice.value}
  </p>
);
