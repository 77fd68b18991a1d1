import { signal } from '@preact/signals';
import { GripVertical } from 'lucide-preact';
import { useRef } from 'preact/hooks';
import { moveEnd } from '../state/edit.js';
import { endIn, nameOf, roles } from '../state/ends.js';
import { isolate } from '../text/format.js';
import { STOPS } from '../text/stops.js';
import { IconButton } from './icon-button.js';

/** Pixels that tell a drag from a click. */
const SLOP = 6;

/** What a screen reader is told of the last move. */
export const lastMove = signal('');

const rowsBeside = (grip: HTMLElement) => [
  ...(grip.closest('.ends')?.querySelectorAll<HTMLElement>('.leg') ?? []),
];

/** Moves a row of the journey: by dragging, by the arrow keys, or one place on by a click. Only a finished move asks for a route. */
export function Grip({ index }: { index: number }) {
  const drag = useRef<{ startY: number; tops: number[]; target: number } | null>(null);
  const wasDragged = useRef(false);
  const last = roles.value.length - 1;

  const move = (grip: HTMLElement, target: number) => {
    if (target === index || target < 0 || target > last) return;
    const role = roles.value[index];
    lastMove.value = STOPS.moved(isolate(endIn(role).text || nameOf(role)), nameOf(roles.value[target]));
    moveEnd(index, target);
    rowsBeside(grip)[target].querySelector<HTMLElement>('.grip')?.focus();
  };
  const follow = (grip: HTMLElement, y: number) => {
    if (!drag.current) return;
    const { startY, tops } = drag.current;
    wasDragged.current ||= Math.abs(y - startY) > SLOP;
    const top = Math.min(Math.max(tops[index] + y - startY, tops[0]), tops[last]);
    const gaps = tops.map((each) => Math.abs(each - top));
    const target = gaps.indexOf(Math.min(...gaps));
    drag.current.target = target;
    for (const [at, row] of rowsBeside(grip).entries()) {
      const shifted = at + Number(at < index && at >= target) - Number(at > index && at <= target);
      row.style.translate = `0 ${(at === index ? top : tops[shifted]) - tops[at]}px`;
    }
  };
  const letGo = (grip: HTMLElement, isDropped: boolean) => {
    for (const row of rowsBeside(grip)) row.style.translate = '';
    if (drag.current && isDropped) move(grip, drag.current.target);
    drag.current = null;
  };

  return (
    <IconButton
      kind="grip"
      label={STOPS.move(nameOf(roles.value[index]))}
      title={STOPS.howToMove}
      onPointerDown={({ currentTarget, pointerId, clientY, button }) => {
        if (button !== 0) return;
        currentTarget.setPointerCapture(pointerId);
        const tops = rowsBeside(currentTarget).map((row) => row.getBoundingClientRect().top);
        drag.current = { startY: clientY, tops, target: index };
        wasDragged.current = false;
      }}
      onPointerMove={({ currentTarget, clientY }) => follow(currentTarget, clientY)}
      onPointerUp={({ currentTarget }) => letGo(currentTarget, true)}
      onPointerCancel={({ currentTarget }) => letGo(currentTarget, false)}
      onClick={({ currentTarget, detail }) => {
        if (detail === 0 || !wasDragged.current) move(currentTarget, index === last ? index - 1 : index + 1);
      }}
      onKeyDown={(event) => {
        if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
        event.preventDefault();
        move(event.currentTarget, event.key === 'ArrowUp' ? index - 1 : index + 1);
      }}
    >
      <GripVertical />
    </IconButton>
  );
}
