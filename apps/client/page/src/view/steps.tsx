import type { Step } from '@pn/guidance';
import type { Narrator } from '@pn/guidance/narrator';
import { ends } from '../state/ends.js';
import { litStep } from '../state/trip.js';
import { shownInstruction, stopsAmong } from '../state/wording.js';
import { DRIVING } from '../text/driving.js';
import { FIELDS } from '../text/fields.js';
import { ROUTE } from '../text/route.js';
import { ManeuverIcon } from './maneuver-icon.js';
import { Mark } from './mark.js';

function light(index: number, chosen: boolean): void {
  if (chosen || litStep.value?.index !== index) litStep.value = { index, chosen };
}

/** A step that was clicked stays lit when the pointer leaves the list. */
function dim(): void {
  if (!litStep.value?.chosen) litStep.value = null;
}

function moveFocus(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  const item = event.currentTarget.parentElement;
  const next = { ArrowDown: item?.nextElementSibling, ArrowUp: item?.previousElementSibling }[event.key];
  if (!next) return;
  event.preventDefault();
  next.querySelector('button')?.focus();
}

interface Props {
  readonly steps: readonly Step[];
  readonly narrator: Narrator;
  /** The index of the step being driven. */
  readonly current?: number;
  /** How many stops lie before the first step. */
  readonly passed?: number;
}

function StopRow({ nth }: { nth: number }) {
  const stop = ends.value.via.filter(({ position }) => position)[nth - 1];
  return (
    <>
      <Mark of={nth} />
      <span>
        <b>{FIELDS.stop(nth)}</b> · <bdi>{stop?.text}</bdi>
      </span>
    </>
  );
}

/** The narrator's words for an arrival are in the past tense, so during a drive they wait for it. */
function StepRow({ step, narrator, isAhead }: { step: Step; narrator: Narrator; isAhead: boolean }) {
  const isArrival = step.maneuver.type === 'arrive';
  return (
    <>
      <ManeuverIcon step={step} />
      <span>
        {isArrival && isAhead ? (
          DRIVING.destination
        ) : (
          <bdi lang={narrator.language}>{shownInstruction(step, narrator)}</bdi>
        )}
      </span>
      {!isArrival && <small dir="auto">{narrator.distance(step.distance)}</small>}
    </>
  );
}

export function Steps({ steps, narrator, current, passed }: Props) {
  const stops = stopsAmong(steps, passed);
  return (
    <ol class="steps" aria-label={ROUTE.steps} onPointerLeave={dim}>
      {steps.map((step, index) => (
        <li key={index} hidden={index < (current ?? 0)}>
          <button
            type="button"
            aria-current={(current ?? litStep.value?.index) === index ? 'step' : undefined}
            data-lit={litStep.value?.index === index || undefined}
            data-driven={index === current || undefined}
            onPointerMove={({ pointerType }) => pointerType === 'mouse' && light(index, false)}
            onFocus={() => light(index, false)}
            onBlur={dim}
            onClick={() => light(index, true)}
            onKeyDown={moveFocus}
          >
            {stops[index] ? (
              <StopRow nth={stops[index]} />
            ) : (
              <StepRow step={step} narrator={narrator} isAhead={index > (current ?? index)} />
            )}
          </button>
        </li>
      ))}
    </ol>
  );
}
