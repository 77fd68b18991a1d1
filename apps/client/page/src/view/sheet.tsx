import { useSignal } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { litStep, trip } from '../state/trip.js';
import { ASKING } from '../text/asking.js';
import { Details } from './details.js';

/** Pixels that a finger must travel. */
const SWIPE = 30;

/** Beside the map on a wide screen. On a phone it is a sheet under the map, which a swipe or its handle draws up. */
export function Sheet() {
  const { kind } = trip.value;
  const raisedFor = useSignal<string | null>(null);
  const details = useRef<HTMLDivElement>(null);
  const grip = useRef({ y: 0, isAtTop: true, hasSwiped: false });
  const chosen = litStep.value?.chosen ? litStep.value : null;
  const raised = raisedFor.value === kind && !chosen;

  const setRaised = (wanted: boolean) => {
    raisedFor.value = wanted ? kind : null;
    litStep.value = null;
  };
  const hold = (y: number, isAtTop: boolean) => {
    grip.current = { y, isAtTop, hasSwiped: false };
  };
  const letGo = (y: number) => {
    const rise = grip.current.y - y;
    grip.current.hasSwiped = Math.abs(rise) >= SWIPE;
    // Further down the list, a swipe only scrolls it.
    if (grip.current.hasSwiped && grip.current.isAtTop) setRaised(rise > 0);
  };

  // The sheet sinks to show a chosen step on the map, and must not take the step's own row out of sight.
  useLayoutEffect(() => {
    if (chosen) details.current?.querySelector('[data-lit]')?.scrollIntoView({ block: 'nearest' });
  }, [chosen]);

  return (
    <div class="sheet" data-trip={kind} data-raised={raised}>
      <button
        type="button"
        class="handle"
        aria-label={ASKING.enlarge}
        aria-expanded={raised}
        onPointerDown={({ currentTarget, pointerId, clientY }) => {
          currentTarget.setPointerCapture(pointerId);
          hold(clientY, true);
        }}
        onPointerUp={({ clientY }) => letGo(clientY)}
        onClick={({ detail }) => (detail === 0 || !grip.current.hasSwiped) && setRaised(!raised)}
      />
      {/* A new key for each kind of state, so that it is shown from its top. */}
      <div
        class="details"
        key={kind}
        ref={details}
        onTouchStart={({ touches, currentTarget }) => hold(touches[0].clientY, currentTarget.scrollTop <= 0)}
        onTouchEnd={({ changedTouches }) => letGo(changedTouches[0].clientY)}
      >
        <Details />
      </div>
    </div>
  );
}
