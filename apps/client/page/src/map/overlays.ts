import { computed, effect } from '@preact/signals';
import { Marker } from 'maplibre-gl';
import { litStep, shownSteps, trip } from '../state/trip.js';
import { zonesAmong } from '../state/zones.js';
import type { MapView } from './map-view.js';
import { EMPTY } from './sources.js';
import { type Line, lonLatOf } from './streets.js';
import { zoneFeatures } from './zones.js';

const NOTHING: readonly Line[] = [];

const routeLines = computed((): readonly Line[] =>
  shownSteps.value ? [shownSteps.value.flatMap(({ coordinates }) => coordinates)] : NOTHING,
);
/** From the route to each place, which may lie off the road. */
export const gapLines = computed((): readonly Line[] => {
  if (trip.value.kind !== 'done') return NOTHING;
  const { steps, places = [] } = trip.value.directions;
  const halts = steps.filter(({ maneuver }, index) => index === 0 || maneuver.type === 'arrive');
  if (halts.length !== places.length) return NOTHING;
  return halts.map(({ coordinates }, index) => [coordinates[0], places[index].position]);
});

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

/** Draws the journey over the streets. Returns what undoes its effects. */
export const addOverlays = (view: MapView): (() => void)[] => [
  effect(() => view.draw('route', routeLines.value)),
  effect(() => view.draw('gaps', gapLines.value)),
  showLitStep(view),
  showZones(view),
];
