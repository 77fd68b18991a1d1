import { TriangleAlert } from 'lucide-preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { isOwnPage } from '../state/host.js';
import { savePlace } from '../state/saved.js';
import { LONGEST_LABEL, type SavedPlace } from '../state/saved-store.js';
import { KEEPING } from '../text/keeping.js';
import { Coded } from './coded.js';

/** Asks for a name, and says who could read it, before anything is stored. */
export function SaveForm({ place, onClose }: { place: SavedPlace; onClose(): void }) {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    input.current?.closest('.save-form')?.scrollIntoView({ block: 'nearest' });
    input.current?.focus();
    input.current?.select();
  }, []);
  const save = () => {
    savePlace({ ...place, label: input.current?.value.trim() || place.label });
    onClose();
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    // The focus goes back to a button, which the same key would press.
    event.preventDefault();
    if (event.key === 'Enter') save();
    else onClose();
  };
  return (
    <div class="save-form">
      <input
        ref={input}
        type="text"
        aria-label={KEEPING.name}
        aria-describedby="save-warning"
        autocomplete="off"
        autocorrect="off"
        spellcheck={false}
        dir="auto"
        maxLength={LONGEST_LABEL}
        defaultValue={place.label}
        onKeyDown={onKeyDown}
      />
      <div id="save-warning">
        <small>{KEEPING.staysHere}</small>
        {!isOwnPage && (
          <p class="hint">
            <TriangleAlert /> <Coded text={KEEPING.fromServer} />
          </p>
        )}
      </div>
      <div class="actions">
        <button type="button" class="button primary" onClick={save}>
          {KEEPING.save}
        </button>
        <button type="button" class="button" onClick={onClose}>
          {KEEPING.cancel}
        </button>
      </div>
    </div>
  );
}
