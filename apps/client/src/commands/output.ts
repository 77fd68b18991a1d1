import { describeAge, printable } from '@pn/core';
import { toGeoJson, toGpx } from '@pn/guidance';
import type { Narrator } from '@pn/guidance/narrator';
import type { Answer } from '../journey/journey.js';
import { describeTrips } from '../local/zone-words.js';
import { describeGaps, describePlaces } from './places.js';

export const FORMATS = ['text', 'json', 'geojson', 'gpx'] as const;

const tenths = (amount: number) => Math.round(10 * amount) / 10;
const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`;

/** JSON in which no character can act on a terminal. */
export function safeJson(value: unknown): string {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/[^ -~]/g, (character) =>
    printable(character) === character ? character : escaped(character),
  );
}

/** The words of each step. An arrival at a stop says which one it is. */
function instructionsOf({ steps }: Answer, narrator: Narrator): string[] {
  const arrivals = steps.filter(({ maneuver }) => maneuver.type === 'arrive');
  return steps.map((step) => {
    const legIndex = arrivals.indexOf(step);
    return narrator.instruction(step, legIndex < 0 ? {} : { legIndex, legCount: arrivals.length });
  });
}

function asText(answer: Answer, narrator: Narrator): string {
  const { route, steps, liveDuration, tables, stats, note, zones } = answer;
  const live = liveDuration === null ? '' : `, ${narrator.duration(liveDuration)} by the server's estimate`;
  const instructions = instructionsOf(answer, narrator);
  const lines = steps.map((step, index) => {
    const distance = step.maneuver.type === 'arrive' ? '' : ` (${narrator.distance(step.distance)})`;
    return `${String(index + 1).padStart(3)}. ${instructions[index]}${distance}`;
  });
  const age = describeAge((Date.now() - Date.parse(tables.updatedAt)) / 1000);
  const sizes = `${megabytes(stats.bytesUp)} up, ${megabytes(stats.bytesDown)} down`;
  return [
    `${narrator.distance(route.distance)}, ${narrator.duration(route.duration)} at the speed limits${live}`,
    ...describePlaces(answer),
    ...describeGaps(answer, narrator),
    '',
    ...lines,
    '',
    // The server does not say whether it has any speeds but the limits.
    `Fastest by the server's data, updated ${age} ago${note ? `: ${printable(note)}` : '.'}`,
    `The server saw ${stats.rounds} rounds (${sizes}, ${stats.seconds.toFixed(1)} s), as it would for any route${zones ? ' between the same zones' : ''}.`,
    ...(zones ? [`It learnt the zones: ${describeTrips(zones)}.`] : []),
  ].join('\n');
}

function asJson(answer: Answer, narrator: Narrator): string {
  const { route, steps, liveDuration, tables, stats, note, places, zones } = answer;
  const instructions = instructionsOf(answer, narrator);
  return safeJson({
    nodes: route.nodes,
    distance: tenths(route.distance),
    duration: tenths(route.duration),
    liveDuration: liveDuration === null ? null : tenths(liveDuration),
    geometry: { type: 'LineString', coordinates: route.coordinates.map(({ lon, lat }) => [lon, lat]) },
    steps: steps.map((step, index) => {
      const { coordinates: _line, distance, duration, ...rest } = step;
      return {
        instruction: instructions[index],
        ...rest,
        distance: tenths(distance),
        duration: tenths(duration),
      };
    }),
    tables: { ...tables, note },
    stats,
    places: places?.map((place) => ({ ...place, distance: tenths(place.distance) })),
    zones,
  });
}

export function formatAnswer(answer: Answer, format: (typeof FORMATS)[number], narrator: Narrator): string {
  if (format === 'text') return asText(answer, narrator);
  if (format === 'json') return asJson(answer, narrator);
  const { route, steps } = answer;
  const contents = { steps, instructions: instructionsOf(answer, narrator) };
  return format === 'gpx' ? toGpx(route, contents).trimEnd() : safeJson(toGeoJson(route, contents));
}
