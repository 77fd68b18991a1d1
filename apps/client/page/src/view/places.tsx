import { useSignal } from '@preact/signals';
import { Share2, Star, Trash2 } from 'lucide-preact';
import { useRef } from 'preact/hooks';
import { setEnd } from '../state/edit.js';
import { endAt, endIn, endOf, openRole, type Role, roles } from '../state/ends.js';
import { forgetPlace, savedAt, savedPlaces } from '../state/saved.js';
import { keyOf, type SavedPlace } from '../state/saved-store.js';
import { sharePlace } from '../state/share.js';
import { KEEPING } from '../text/keeping.js';
import { POSITION } from '../text/position.js';
import { IconButton } from './icon-button.js';
import { Mark } from './mark.js';
import { SaveForm } from './save-form.js';

const ShareButton = ({ label, position }: SavedPlace) => (
  <IconButton label={KEEPING.share(label)} onClick={() => sharePlace(position)}>
    <Share2 />
  </IconButton>
);

function JourneyPlace({ of, label, position }: { of: Role } & SavedPlace) {
  const row = useRef<HTMLDivElement>(null);
  const isSaving = useSignal(false);
  const isSaved = savedAt(position) !== undefined;
  const close = () => {
    isSaving.value = false;
    row.current?.querySelector('button')?.focus();
  };
  return (
    <li>
      <div class="row" ref={row}>
        <Mark of={of} />
        <span>
          <bdi>{label}</bdi>
        </span>
        <IconButton
          label={KEEPING.saveOne(label)}
          aria-pressed={isSaved}
          onClick={() => {
            if (isSaved) forgetPlace(position);
            else isSaving.value = !isSaving.value;
          }}
        >
          <Star />
        </IconButton>
        <ShareButton label={label} position={position} />
      </div>
      {isSaving.value && (
        <SaveForm
          place={{ position, label: label === POSITION.own ? endAt(position).text : label }}
          onClose={close}
        />
      )}
    </li>
  );
}

/** Each place that is set, to be saved or shared. */
export function JourneyPlaces() {
  const rows = roles.value.flatMap((role) => {
    const { text, position } = endIn(role);
    return position ? (
      <JourneyPlace key={`${role} ${keyOf(position)}`} of={role} label={text} position={position} />
    ) : (
      []
    );
  });
  if (rows.length === 0) return null;
  return (
    <ul class="places" aria-label={KEEPING.places}>
      {rows}
    </ul>
  );
}

export function SavedPlaces() {
  if (savedPlaces.value.length === 0) return null;
  return (
    <section class="saved" aria-label={KEEPING.saved}>
      <h2>{KEEPING.saved}</h2>
      <ul class="places">
        {savedPlaces.value.map((place) => (
          <li key={keyOf(place.position)} class="row">
            <button type="button" onClick={() => setEnd(openRole.value ?? 'to', endOf(place))}>
              <Star /> <bdi>{place.label}</bdi>
            </button>
            <IconButton label={KEEPING.forget(place.label)} onClick={() => forgetPlace(place.position)}>
              <Trash2 />
            </IconButton>
            <ShareButton {...place} />
          </li>
        ))}
      </ul>
    </section>
  );
}
