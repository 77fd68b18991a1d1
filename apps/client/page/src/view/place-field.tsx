import { useSignal } from '@preact/signals';
import { LocateFixed, X } from 'lucide-preact';
import { useMemo, useRef } from 'preact/hooks';
import { locateDevice } from '../state/device.js';
import { setEnd } from '../state/edit.js';
import { endAt, endIn, endNamed, endOf, nameOf, type Role, roles, sortOf } from '../state/ends.js';
import { lockedRoles } from '../state/follow.js';
import { savedAs } from '../state/saved.js';
import { search } from '../state/server.js';
import { FIELDS } from '../text/fields.js';
import { POSITION } from '../text/position.js';
import { IconButton } from './icon-button.js';
import { Mark } from './mark.js';
import { type Suggested, Suggestion, suggestionsFor } from './suggestions.js';

async function takeOwnPosition(role: Role): Promise<void> {
  const waiting = { text: '', hint: POSITION.waiting, isPending: true };
  setEnd(role, waiting);
  const fix = await locateDevice();
  // The row may have been moved meanwhile.
  const now = roles.value.find((each) => endIn(each) === waiting);
  if (now) setEnd(now, typeof fix === 'string' ? { text: '', hint: fix } : endAt(fix, POSITION.own));
}

/** A combobox with a list of suggestions and manual selection, as in the ARIA Authoring Practices. */
export function PlaceField({ of: role }: { of: Role }) {
  const input = useRef<HTMLInputElement>(null);
  const isOpen = useSignal(false);
  const active = useSignal(-1);
  const { text, position, hint, isPending } = endIn(role);
  const wantsList = isOpen.value && !position;
  const places = useMemo(() => (wantsList ? suggestionsFor(text) : []), [wantsList, text]);
  const disabled = !search.value || lockedRoles.value.includes(role);
  const name = nameOf(role);

  const type = (typed: string) => {
    [isOpen.value, active.value] = [true, -1];
    setEnd(role, { text: typed });
  };
  const choose = (place: Suggested) => {
    [isOpen.value, active.value] = [false, -1];
    setEnd(role, endOf(place));
    // On a phone this puts away the keyboard, which hides the map.
    if (matchMedia('(pointer: coarse)').matches) input.current?.blur();
  };
  const resolve = () => {
    const end = endIn(role);
    if (end.position || end.hint || !end.text) return;
    const saved = savedAs(end.text);
    if (saved.length > 1) setEnd(role, { text: end.text, hint: FIELDS.several });
    else setEnd(role, saved.length > 0 ? endOf(saved[0]) : endNamed(end.text));
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.isComposing) return;
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      const count = Math.max(1, places.length);
      const index = active.value;
      active.value = event.key === 'ArrowDown' ? (index + 1) % count : (index <= 0 ? count : index) - 1;
      isOpen.value = true;
    } else if (event.key === 'Escape') {
      [isOpen.value, active.value] = [false, -1];
    } else if (event.key === 'Enter' && !position) {
      isOpen.value = true;
      if (places[active.value]) choose(places[active.value]);
      else resolve();
    } else return;
    event.preventDefault();
  };

  return (
    <div class="place">
      <Mark of={role} />
      <div class="field">
        <input
          ref={input}
          id={`field-${role}`}
          type="text"
          role="combobox"
          aria-label={name}
          aria-autocomplete="list"
          aria-expanded={places.length > 0}
          aria-controls={`${role}-places`}
          aria-activedescendant={places[active.value] && `${role}-place-${active.value}`}
          aria-describedby={`${role}-hint`}
          aria-invalid={Boolean(hint) && !isPending}
          placeholder={FIELDS.choose[sortOf(role)]}
          // The browser must neither remember a place nor send it to a spelling service.
          autocomplete="off"
          autocorrect="off"
          spellcheck={false}
          enterkeyhint="search"
          dir={text ? 'auto' : undefined}
          value={text}
          disabled={disabled}
          onInput={({ currentTarget }) => type(currentTarget.value)}
          onKeyDown={onKeyDown}
          onFocus={({ currentTarget }) => {
            isOpen.value = true;
            if (position) currentTarget.select();
          }}
          onBlur={() => {
            [isOpen.value, active.value] = [false, -1];
            if (document.hasFocus()) resolve();
          }}
        />
        <IconButton
          label={text ? FIELDS.clear(name) : FIELDS.locate(name)}
          disabled={disabled}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => {
            if (!text) return takeOwnPosition(role);
            type('');
            return input.current?.focus();
          }}
        >
          {text ? <X /> : <LocateFixed />}
        </IconButton>
      </div>
      <p id={`${role}-hint`} class="hint" aria-live="polite">
        {hint}
      </p>
      <div
        id={`${role}-places`}
        role="listbox"
        aria-label={FIELDS.suggestions(name)}
        hidden={places.length === 0}
        tabIndex={-1}
        onMouseDown={(event) => event.preventDefault()}
      >
        {places.map((place, index) => (
          <Suggestion
            key={index}
            id={`${role}-place-${index}`}
            place={place}
            active={index === active.value}
            onChoose={() => choose(place)}
          />
        ))}
      </div>
    </div>
  );
}
