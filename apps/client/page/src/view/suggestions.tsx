import type { Place } from '@pn/places';
import { Building2, Crosshair, House, Landmark, MapPin, Signpost, Star } from 'lucide-preact';
import { savedLike } from '../state/saved.js';
import { search } from '../state/server.js';
import { KEEPING } from '../text/keeping.js';
import { kindOf } from '../text/kinds.js';

const ICONS = {
  street: MapPin,
  crossing: Signpost,
  coordinates: Crosshair,
  address: House,
  place: Landmark,
  area: Building2,
  saved: Star,
};

const MOST = 6;

export interface Suggested extends Pick<Place, 'label' | 'position' | 'detail'> {
  readonly icon: keyof typeof ICONS;
  readonly kind: string;
}

/** Saved places come first, but never crowd out the map's. */
export function suggestionsFor(text: string): Suggested[] {
  const found = (search.value?.suggest(text, MOST) ?? []).map((place) => ({
    ...place,
    icon: place.kind,
    kind: kindOf(place),
  }));
  const saved = savedLike(text)
    .slice(0, Math.max(MOST / 2, MOST - found.length))
    .map((place) => ({ ...place, icon: 'saved' as const, kind: KEEPING.savedKind, detail: '' }));
  return [...saved, ...found].slice(0, MOST);
}

export function Suggestion(props: { id: string; place: Suggested; active: boolean; onChoose(): void }) {
  const { label, detail, kind, icon } = props.place;
  const Icon = ICONS[icon];
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the combobox keeps the focus and takes the keys
    <div id={props.id} role="option" tabIndex={-1} aria-selected={props.active} onClick={props.onChoose}>
      <Icon />
      <span>
        <bdi>{label}</bdi>{' '}
        <small>
          {kind}
          {detail && ' · '}
          <bdi>{detail}</bdi>
        </small>
      </span>
    </div>
  );
}
