import { effect } from '@preact/signals';
import { Marker, ScaleControl } from 'maplibre-gl';
import { locateDevice } from '../state/device.js';
import { car } from '../state/follow.js';
import { mapHint } from '../state/picture.js';
import { opened } from '../state/server.js';
import { units } from '../state/wording.js';
import { LOCATING } from '../text/locating.js';
import type { MapView } from './map-view.js';
import { lonLatOf } from './streets.js';

/** Milliseconds for which a hint stays. */
const READING_TIME = 8000;

export function addScale({ map }: MapView): () => void {
  const scale = new ScaleControl({ maxWidth: 90 });
  map.addControl(scale, 'bottom-left');
  return effect(() => scale.setUnit(units.value));
}

/** A button that shows where the device is, or during a drive goes back to the car. It sets no end. */
export function addLocateButton(view: MapView, backToCar: () => void): () => void {
  const create = <Tag extends 'div' | 'button' | 'span'>(
    tag: Tag,
    properties: Partial<HTMLElementTagNameMap[Tag]>,
  ) => Object.assign(document.createElement(tag), properties);
  const group = create('div', { className: 'maplibregl-ctrl maplibregl-ctrl-group' });
  const button = create('button', { type: 'button', className: 'locate', title: LOCATING.show });
  group.append(button);
  button.ariaLabel = LOCATING.show;
  const dot = new Marker({
    element: create('div', { className: 'here', role: 'img', ariaLabel: LOCATING.here }),
  });
  let timer: ReturnType<typeof setTimeout> | undefined;
  const hint = (text: string) => {
    clearTimeout(timer);
    mapHint.value = text;
    if (text) timer = setTimeout(hint, READING_TIME, '');
  };
  button.addEventListener('click', async () => {
    if (car.value) return backToCar();
    button.ariaBusy = 'true';
    const fix = await locateDevice();
    button.ariaBusy = 'false';
    if (!group.isConnected) return;
    if (typeof fix === 'string') return hint(fix);
    if (!view.covers(fix)) return hint(LOCATING.elsewhere);
    hint('');
    dot.setLngLat(lonLatOf(fix)).addTo(view.map);
    view.frame([fix], true);
  });
  view.map.addControl({ onAdd: () => group, onRemove: () => group.remove() }, 'bottom-right');
  const dispose = effect(() => {
    // Drawing the device's surroundings could show in the timing of the downloads.
    button.disabled = !opened.value;
    if (car.value) dot.remove();
  });
  return () => {
    hint('');
    dispose();
  };
}
