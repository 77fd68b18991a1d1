import type { City } from '@pn/client/browser';
import { computed, effect } from '@preact/signals';
import { mapAtRest } from '../state/ask.js';
import { ends, placesOf } from '../state/ends.js';
import { car } from '../state/follow.js';
import { scenery } from '../state/picture.js';
import { maps, opened } from '../state/server.js';
import { litStep, trip } from '../state/trip.js';
import { addLocateButton, addScale } from './controls.js';
import { MapView } from './map-view.js';
import { addOverlays, gapLines } from './overlays.js';
import { addPins } from './pins.js';
import type { Line } from './streets.js';

/** Milliseconds for which the map leaves the car alone after the user has moved it. */
const HANDS_OFF = 8000;

const isDriving = computed(() => trip.value.kind === 'following');

function moveCamera(view: MapView): (() => void)[] {
  let touchedAt = -Infinity;
  let revealed: Line = [];
  view.map.on('move', ({ originalEvent }) => {
    if (originalEvent) touchedAt = performance.now();
  });
  return [
    addLocateButton(view, () => {
      touchedAt = -Infinity;
      if (car.value) view.follow(car.value);
    }),
    effect(() => {
      // Drawing another part of the map would hold the trip back, and its route is framed anyway.
      if (trip.value.kind === 'running') return;
      // Ends outlast a new download of the map, whose timing would show the work of drawing them.
      if (!opened.value) return;
      const positions = placesOf(ends.value);
      const isFramed = trip.value.kind === 'done' || car.peek();
      if (!isFramed && positions.some((position) => !revealed.includes(position))) view.reveal(positions);
      revealed = positions;
    }),
    effect(() => {
      if (trip.value.kind !== 'done') return undefined;
      const coordinates = [...trip.value.directions.route.coordinates, ...gapLines.value.flat()];
      // On a phone the result takes room from the map, so this waits for the new layout.
      const frame = requestAnimationFrame(() => view.frame(coordinates, false));
      return () => cancelAnimationFrame(frame);
    }),
    effect(() => {
      if (litStep.value?.chosen) touchedAt = performance.now();
    }),
    effect(() => {
      if (car.value && performance.now() - touchedAt > HANDS_OFF) view.follow(car.value);
    }),
    effect(() => {
      touchedAt = -Infinity;
      if (!isDriving.value && view.map.getBearing() !== 0) view.map.setBearing(0);
    }),
  ];
}

/** Draws the cities in a container, and keeps the picture in step with the page's state. Throws without WebGL. */
export function mountMap(container: HTMLElement, cities: readonly City[]) {
  const view = new MapView(container, cities);
  const effects = [
    effect(() => view.sources.setScenery(scenery.value)),
    effect(() => view.sources.addStubs(maps.value.map(({ map }) => map))),
    addScale(view),
    ...addOverlays(view),
    ...moveCamera(view),
    ...addPins(view.map),
  ];
  mapAtRest.value = () => view.atRest();
  return {
    drawn: view.drawn,
    unmount() {
      for (const dispose of effects) dispose();
      mapAtRest.value = () => Promise.resolve();
      view.remove();
    },
  };
}
