import type { Position } from '@pn/graph';
import { computed, effect } from '@preact/signals';
import { type LngLat, type Map as MapLibre, Marker, type MarkerOptions, Popup } from 'maplibre-gl';
import { addStop, canAddStop, setEnd } from '../state/edit.js';
import { endAt, endIn, nameOf, openRole, type Role, roles, sortOf } from '../state/ends.js';
import { car, lockedRoles } from '../state/follow.js';
import { opened } from '../state/server.js';
import { sharePlace } from '../state/share.js';
import { tracking } from '../state/trip.js';
import { FIELDS } from '../text/fields.js';
import { number } from '../text/format.js';
import { KEEPING } from '../text/keeping.js';
import { POSITION } from '../text/position.js';
import { lonLatOf } from './streets.js';

/** Milliseconds that a click waits, in case it is the first half of a double click that zooms. */
const DOUBLE_CLICK = 280;

const moveEnd = (role: Role, { lat, lng }: LngLat) => setEnd(role, endAt({ lat, lon: lng }));

function createMarker(className: string, label: string, options: MarkerOptions = {}): Marker {
  const element = Object.assign(document.createElement('div'), { className, ariaLabel: label, role: 'img' });
  return new Marker({ element, ...options });
}

function place(map: MapLibre, marker: Marker, position?: Position | null): void {
  if (!position) marker.remove();
  else if (marker.getElement().isConnected) marker.setLngLat(lonLatOf(position));
  else marker.setLngLat(lonLatOf(position)).addTo(map);
}

/** What can be done with a point of the map. */
function offersAt(at: LngLat): { label: string; act(): void }[] {
  const position = { lat: at.lat, lon: at.lng };
  const free = (['from', 'to'] as const).filter((role) => !lockedRoles.value.includes(role));
  if (free.length === 0) return [];
  const asStop = () =>
    typeof openRole.value === 'number' ? moveEnd(openRole.value, at) : addStop(endAt(position));
  return [
    ...free.map((role) => ({ label: FIELDS.here[role], act: () => moveEnd(role, at) })),
    ...(canAddStop.value ? [{ label: FIELDS.here.stop, act: asStop }] : []),
    { label: KEEPING.shareHere, act: () => sharePlace(position) },
  ];
}

/** With every field set, a stray click must not start a trip, so it asks what is meant. */
function offerEnds(map: MapLibre, popup: Popup, at: LngLat): void {
  const offers = offersAt(at);
  if (offers.length === 0) return;
  const menu = document.createElement('div');
  for (const { label, act } of offers) {
    const button = Object.assign(document.createElement('button'), { type: 'button', textContent: label });
    button.addEventListener('click', () => {
      dismiss();
      act();
    });
    menu.append(button);
  }
  const dismiss = () => {
    popup.remove();
    map.getCanvas().focus();
  };
  menu.addEventListener('keydown', ({ key }) => key === 'Escape' && dismiss());
  popup.setLngLat(at).setDOMContent(menu).addTo(map);
}

/** How many places, from the start on, the car has left behind. */
const behind = computed(() => (tracking.value?.car ? tracking.value.passed + 1 : 0));

function createPin(role: Role): Marker {
  const marker = createMarker(`pin pin-${sortOf(role)}`, FIELDS.pin(nameOf(role)), {
    anchor: role === 'to' ? 'bottom' : 'center',
  });
  if (typeof role === 'number') marker.getElement().dataset.number = number(role);
  marker.on('dragend', () => moveEnd(role, marker.getLngLat()));
  return marker;
}

function showPins(map: MapLibre): () => void {
  const pins = new Map<Role, Marker>();
  return effect(() => {
    for (const role of roles.value) if (!pins.has(role)) pins.set(role, createPin(role));
    for (const [role, marker] of pins) {
      marker.setDraggable(!!opened.value && !lockedRoles.value.includes(role));
      place(map, marker, roles.value.indexOf(role) >= behind.value ? endIn(role).position : null);
    }
  });
}

/** Lets the user set the ends on the map, and marks them and the car. Returns what undoes its effects. */
export function addPins(map: MapLibre): (() => void)[] {
  const popup = new Popup({ closeButton: false, closeOnClick: false, closeOnMove: true, className: 'offer' });
  const pick = (at: LngLat) => {
    // An end that was taken while files still download could show in when they do.
    if (!opened.value) return;
    if (popup.isOpen()) popup.remove();
    else if (openRole.value) moveEnd(openRole.value, at);
    else offerEnds(map, popup, at);
  };
  let pending: ReturnType<typeof setTimeout> | undefined;
  const cancel = () => clearTimeout(pending);
  map.on('click', ({ lngLat, originalEvent: { target, detail } }) => {
    cancel();
    if (target === map.getCanvas() && detail < 2) pending = setTimeout(pick, DOUBLE_CLICK, lngLat);
  });
  map.on('zoomstart', ({ originalEvent }) => originalEvent && cancel());
  map.on('contextmenu', ({ lngLat }) => opened.value && offerEnds(map, popup, lngLat));
  map.getCanvas().addEventListener('keydown', (event) => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    pick(map.getCenter());
  });

  const carMarker = createMarker('car', POSITION.own, { rotationAlignment: 'map' });
  return [
    cancel,
    showPins(map),
    effect(() => {
      place(map, carMarker.setRotation(car.value?.heading ?? 0), car.value);
      carMarker.getElement().classList.toggle('has-heading', car.value?.heading !== undefined);
    }),
  ];
}
