import codec from '@googlemaps/polyline-codec';
import type { Position } from '@pn/graph';
import { Refusal } from '../failure.js';
import { type Presentation, readOptions, type Wishes } from './options.js';

/** Each one after the first costs a trip. */
const MAX_COORDINATES = 10;

/** All of a request that bears on its trips. Requests with equal questions share one journey. */
export interface OsrmQuestion extends Wishes {
  readonly profile: string;
  readonly positions: readonly Position[];
}

/** With an exponent, which OSRM refuses, since JavaScript writes a longitude very near Greenwich with one. */
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e-\d+)?$/;
/** Pairs of numbers, each of up to six characters that say "more" and one that does not. */
const POLYLINE = /^polyline(6?)\(((?:(?:[_-~]{0,6}[?-^]){2})+)\)$/;

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw new Refusal('InvalidUrl', 'the URL is malformed');
  }
}

function positionsOf(text: string): Position[] {
  const polyline = POLYLINE.exec(text);
  if (polyline) return codec.decode(polyline[2], polyline[1] ? 6 : 5).map(([lat, lon]) => ({ lat, lon }));
  return text.split(';').map((pair) => {
    const numbers = pair.split(',');
    if (numbers.length !== 2 || !numbers.every((number) => NUMBER.test(number))) {
      throw new Refusal(
        'InvalidQuery',
        'coordinates must be LON,LAT;LON,LAT, polyline(...) or polyline6(...)',
      );
    }
    return { lat: Number(numbers[1]), lon: Number(numbers[0]) };
  });
}

/** A polyline may hold a question mark, so the query begins at the first one after it. */
function splitQuery(target: string): [path: string, query: string] {
  const polyline = /^[^?]*\/polyline6?\([^)]*\)/.exec(target)?.[0] ?? '';
  const mark = target.indexOf('?', polyline.length);
  return mark < 0 ? [target, ''] : [target.slice(0, mark), target.slice(mark + 1)];
}

/** Reads `/route/v1/{profile}/{coordinates}[.json]?{options}`, or throws a `Refusal` that repeats no coordinate. */
export function readRequest(target: string): { question: OsrmQuestion; layout: Presentation } {
  const [path, query] = splitQuery(target);
  const [, service, version, profile, coordinates, ...excess] = path.split('/').map(unescaped);
  if (!/^v\d+$/.test(version) || !profile || !coordinates || excess.length > 0) {
    throw new Refusal('InvalidUrl', 'the URL must be /route/v1/{profile}/{coordinates}');
  }
  if (service !== 'route') throw new Refusal('InvalidService', 'only the route service is offered');
  if (version !== 'v1') throw new Refusal('InvalidVersion', 'only v1 of the route service is offered');

  const positions = positionsOf(coordinates.replace(/\.json$/, ''));
  if (positions.length < 2) throw new Refusal('InvalidOptions', 'a route needs two coordinates or more');
  if (positions.length > MAX_COORDINATES) {
    throw new Refusal(
      'TooBig',
      `at most ${MAX_COORDINATES} coordinates are allowed, since each costs a trip`,
    );
  }
  const { layout, wishes } = readOptions(query, positions.length);
  if (positions.some(({ lat, lon }) => Math.abs(lat) > 90 || Math.abs(lon) > 180)) {
    throw new Refusal(
      'InvalidValue',
      'a coordinate is a longitude from -180 to 180, then a latitude from -90 to 90',
    );
  }
  return { question: { profile, positions, ...wishes }, layout };
}
