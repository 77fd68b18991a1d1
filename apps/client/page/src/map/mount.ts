import type { City } from '@pn/client/browser';
import { computed, effect } from '@preact/signals';
import { Marker } from 'maplibre-gl';
import { mapAtRest } from '../state/ask.js';
import { ends, placesOf } from '../state/ends.js';
import { car } from '../state/follow.js';
import { scenery } from '../state/picture.js';
import { maps } from '../state/server.js';
import { litStep, shownSteps, trip } from '../state/trip.js';
import { zonesAmong } from '../state/zones.js';
import { addLocateButton, addScale } from './controls.js';
import { MapView } from './map-view.js';
import { addPins } from './pins.js';
import { EMPTY } from './sources.js';
import { type Line, lonLatOf } from './streets.js';
import { zoneFeatures } from './zones.js';

/** Milliseconds for which the map leaves the car alone after the user has moved it. */
const HANDS_OFF = 8000;

const NOTHING: readonly Line[] = [];

const routeLines = computed((): readonly Line[] =>
  shownSteps.value ? [shownSteps.value.flatMap(({ coordinates }) => coordinates)] : NOTHING,
);
const isDriving = computed(() => trip.value.kind === 'following');

function showLitStep(view: MapView): () => void {
  const turn = new Marker({ element: Object.assign(document.createElement('div'), { className: 'turn' }) });
  return effect(() => {
    const step = litStep.value && shownSteps.value?.[litStep.value.index];
    view.draw('lit', step ? [step.coordinates] : NOTHING);
    turn.remove();
    if (!step) return;
    turn.setLngLat(lonLatOf(step.coordinates[0])).addTo(view.map);
    if (litStep.value?.chosen) view.frame(step.coordinates, true);
  });
}

/** Shades the zones that the user is asked about. */
function showZones(view: MapView): () => void {
  return effect(() => {
    if (trip.value.kind !== 'zones') return view.sources.set('zones', EMPTY);
    const zones = zonesAmong(trip.value.trips);
    view.sources.set('zones', zoneFeatures(zones));
    const corners = zones.flatMap(({ zone: { bounds } }) => [
      { lon: bounds[0], lat: bounds[1] },
      { lon: bounds[2], lat: bounds[3] },
    ]);
    const frame = requestAnimationFrame(() => view.frame(corners, false));
    return () => cancelAnimationFrame(frame);
  });
}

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
      const positions = placesOf(ends.value);
      const isFramed = trip.value.kind === 'done' || car.peek();
      if (!isFramed && positions.some((position) => !revealed.includes(position))) view.reveal(positions);
      revealed = positions;
    }),
    effect(() => {
      if (trip.value.kind !== 'done') return undefined;
      const { coordinates } = trip.value.directions.route;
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
    effect(() => view.draw('route', routeLines.value)),
    effect(() => view.sources.setScenery(scenery.value)),
    effect(() => view.sources.addStubs(maps.value.map(({ map }) => map))),
    addScale(view),
    showLitStep(view),
    showZones(view),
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
