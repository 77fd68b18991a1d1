import { distanceBetween } from '@pn/graph';
import { joinSteps, type RoutePart, toOsrmRoute } from '@pn/guidance';
import type { FinishedTrips } from './journey.js';
import type { Annotation, Presentation } from './options.js';
import type { OsrmWaypoint } from './waypoints.js';

type TripList = FinishedTrips['trips'];

const rounded = (value: number, digits: number): number => Number(value.toFixed(digits));
const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Trips that meet at coordinates which are no waypoints, as one leg. */
function legOf(trips: TripList) {
  if (trips.length === 1) return trips[0];
  const routes = trips.map(({ route }) => route);
  const route = {
    coordinates: routes.flatMap(({ coordinates }, index) => coordinates.slice(index === 0 ? 0 : 1)),
    distance: sum(routes.map(({ distance }) => distance)),
    duration: sum(routes.map(({ duration }) => duration)),
  };
  return { route, steps: joinSteps(trips.map(({ steps }) => steps)) };
}

/** A segment's time includes the turn or the signal at its end, so that all add up to the leg's. Its speed does not. */
function segmentsOf({ coordinates, distance, duration, delay = 0 }: RoutePart) {
  const speed = duration > delay ? distance / (duration - delay) : 0;
  return coordinates.slice(1).map((to, index) => {
    const metres = distanceBetween(coordinates[index], to);
    const wait = index === coordinates.length - 2 ? delay : 0;
    return { metres, seconds: (speed > 0 ? metres / speed : 0) + wait, speed };
  });
}

/** OSRM's ids are numbers. One that a double cannot hold stays text. */
const idOf = (id: string): number | string => (String(Number(id)) === id ? Number(id) : id);

/** All but `nodes` have one value for each segment of the leg's full line. */
function annotationOf(trips: TripList, wanted: readonly Annotation[]) {
  const standstill = { metres: 0, seconds: 0, speed: 0 };
  const segments = trips.flatMap(({ route: { parts } }) =>
    parts.length > 0 ? parts.flatMap(segmentsOf) : [standstill],
  );
  const nodes = trips.flatMap(({ route }) => route.nodes).filter((id, index, all) => id !== all[index - 1]);
  const duration = segments.map(({ seconds }) => rounded(seconds, 1));
  const all = {
    distance: segments.map(({ metres }) => rounded(metres, 2)),
    duration,
    weight: duration,
    speed: segments.map(({ speed }) => rounded(speed, 1)),
    datasources: segments.map(() => 0),
    nodes: nodes.map(idOf),
  };
  return Object.fromEntries(wanted.map((name) => [name, all[name]]));
}

function osrmWaypointOf({ name, position, distance }: OsrmWaypoint, { generateHints }: Presentation) {
  const location = [rounded(position.lon, 7), rounded(position.lat, 7)];
  return { ...(generateHints && { hint: '' }), name, location, distance: rounded(distance, 2) };
}

/** The body of OSRM's answer. */
export function answerOf({ waypoints, trips }: FinishedTrips, layout: Presentation): object {
  const { stops, annotations, skipWaypoints } = layout;
  const groups = stops.slice(1).map((end, index) => trips.slice(stops[index], end));
  const route = toOsrmRoute(groups.map(legOf), layout);
  const legs = route.legs.map((leg, index) =>
    annotations.length > 0 ? { ...leg, annotation: annotationOf(groups[index], annotations) } : leg,
  );
  return {
    code: 'Ok',
    routes: [{ ...route, legs }],
    ...(!skipWaypoints && { waypoints: stops.map((stop) => osrmWaypointOf(waypoints[stop], layout)) }),
  };
}
