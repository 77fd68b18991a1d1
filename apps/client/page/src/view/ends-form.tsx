import { ArrowUpDown, CircleMinus, KeyRound, Plus } from 'lucide-preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { ask } from '../state/ask.js';
import { addStop, canAddStop, removeEnd, swapEnds } from '../state/edit.js';
import { ends, nameOf, openRole, roles } from '../state/ends.js';
import { listing, opened, token } from '../state/server.js';
import { trip } from '../state/trip.js';
import { FIELDS } from '../text/fields.js';
import { STOPS } from '../text/stops.js';
import { Grip, lastMove } from './grip.js';
import { IconButton } from './icon-button.js';
import { PlaceField } from './place-field.js';

function TokenField() {
  return (
    <label class="token">
      <KeyRound />
      <input
        type="password"
        aria-label={FIELDS.token}
        placeholder={FIELDS.tokenHint}
        autocomplete="off"
        value={token.value}
        onInput={({ currentTarget }) => {
          token.value = currentTarget.value;
        }}
        onKeyDown={({ key }) => key === 'Enter' && trip.value.kind !== 'done' && ask()}
      />
    </label>
  );
}

/** Not a `form`, which a browser could submit with the ends in its URL. */
export function EndsForm() {
  const form = useRef<HTMLElement>(null);
  /** What takes the focus once a row has come or gone. */
  const wanted = useRef('');
  const stops = ends.value.via.length;
  useLayoutEffect(() => {
    if (wanted.current) form.current?.querySelector<HTMLElement>(wanted.current)?.focus();
    wanted.current = '';
  }, [stops]);

  return (
    <search class="ends" ref={form} data-stops={stops > 2 ? 'many' : stops > 0 ? 'few' : undefined}>
      <div class="legs">
        {roles.value.map((role, index) => (
          <div key={role} class="leg">
            <PlaceField of={role} />
            {stops > 0 && (
              <>
                <IconButton
                  label={STOPS.remove(nameOf(role))}
                  onClick={() => {
                    wanted.current = '.add-stop';
                    removeEnd(role);
                  }}
                >
                  <CircleMinus />
                </IconButton>
                <Grip index={index} />
              </>
            )}
          </div>
        ))}
      </div>
      <div class="tools">
        <IconButton kind="swap" label={FIELDS.swap} disabled={!opened.value} onClick={swapEnds}>
          <ArrowUpDown />
        </IconButton>
        <IconButton
          kind="add-stop"
          label={STOPS.add}
          disabled={!canAddStop.value}
          onClick={() => {
            if (typeof openRole.value === 'number')
              return form.current?.querySelector<HTMLElement>(`#field-${openRole.value}`)?.focus();
            wanted.current = `#field-${stops + 1}`;
            return addStop();
          }}
        >
          <Plus />
        </IconButton>
      </div>
      <small class="stops-seen" role="status">
        {stops > 0 && STOPS.seen(stops)}
      </small>
      <p class="unseen" role="status">
        {lastMove.value}
      </p>
      {listing.value?.tokenRequired && <TokenField />}
    </search>
  );
}
