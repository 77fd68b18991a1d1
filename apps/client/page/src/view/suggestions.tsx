import type { Place } from '@pn/places';
import {
  Bed,
  Building2,
  Bus,
  Crosshair,
  Fuel,
  Hospital,
  House,
  Landmark,
  type LucideIcon,
  MapPin,
  Plane,
  ShoppingBag,
  Signpost,
  SquareParking,
  Star,
  TrainFront,
  Trees,
  Utensils,
} from 'lucide-preact';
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
};

const CATEGORY_ICONS: readonly (readonly [RegExp, LucideIcon])[] = [
  [/^(station|metro station|tram stop)$/, TrainFront],
  [/^bus /, Bus],
  [/^airport$/, Plane],
  [/^(fuel|charging station)$/, Fuel],
  [/^parking/, SquareParking],
  [/^(park|garden)$/, Trees],
  [/^(hospital|clinic|pharmacy)$/, Hospital],
  [/^(restaurant|cafe|fast food|bar|pub)$/, Utensils],
  [/^(hotel|hostel|guest house|motel)$/, Bed],
  [/^(shop|mall|supermarket|convenience|marketplace|clothes)$/, ShoppingBag],
];

const iconOf = ({ kind, category }: Place) =>
  CATEGORY_ICONS.find(([pattern]) => pattern.test(category))?.[1] ?? ICONS[kind];

const MOST = 6;

export interface Suggested extends Pick<Place, 'label' | 'position' | 'detail'> {
  readonly icon: LucideIcon;
  readonly kind: string;
}

/** Saved places come first, but never crowd out the map's. */
export function suggestionsFor(text: string): Suggested[] {
  const found = (search.value?.suggest(text, MOST) ?? []).map((place) => ({
    ...place,
    icon: iconOf(place),
    kind: kindOf(place),
  }));
  const saved = savedLike(text)
    .slice(0, Math.max(MOST / 2, MOST - found.length))
    .map((place) => ({ ...place, icon: Star, kind: KEEPING.savedKind, detail: '' }));
  return [...saved, ...found].slice(0, MOST);
}

export function Suggestion(props: { id: string; place: Suggested; active: boolean; onChoose(): void }) {
  const { label, detail, kind, icon: Icon } = props.place;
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
