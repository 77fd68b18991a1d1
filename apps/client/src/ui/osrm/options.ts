import { printable } from '@pn/core';
import type { OsrmOptions, SnapOptions } from '@pn/guidance';
import { Refusal } from '../failure.js';

const ANNOTATIONS = ['distance', 'duration', 'weight', 'speed', 'datasources', 'nodes'] as const;
export type Annotation = (typeof ANNOTATIONS)[number];

/** The options that change how a journey is written out, and need no trip of their own. */
export interface Presentation extends OsrmOptions {
  readonly annotations: readonly Annotation[];
  /** The indexes of the coordinates at which legs begin and end. */
  readonly stops: readonly number[];
  readonly skipWaypoints: boolean;
  readonly generateHints: boolean;
}

/** The options that bear on the trips. */
export interface Wishes {
  /** How many metres each position may be from a street, or null for the usual limit. */
  readonly radiuses: readonly (number | null)[];
  readonly poses: readonly Pick<SnapOptions, 'heading' | 'range' | 'approach'>[];
  readonly continueStraight: boolean;
}

/** OSRM's own default limit. */
const MAX_ALTERNATIVES = 3;

const BOOLEAN = 'true|false';
const listOf = (item: string, separator: string) => `(${item})(${separator}(${item}))*`;

/** Every option of OSRM's route service, with the pattern of its value. */
const OPTIONS = {
  steps: BOOLEAN,
  geometries: 'polyline|polyline6|geojson',
  overview: 'simplified|full|false',
  annotations: `${BOOLEAN}|${listOf(ANNOTATIONS.join('|'), ',')}`,
  alternatives: `${BOOLEAN}|\\d+`,
  continue_straight: `${BOOLEAN}|default`,
  waypoints: listOf('\\d+', ';'),
  skip_waypoints: BOOLEAN,
  generate_hints: BOOLEAN,
  snapping: 'default|any',
  exclude: listOf('[a-zA-Z0-9]+', ','),
  hints: '[\\w=;-]*',
  radiuses: listOf('|unlimited|\\d+(\\.\\d*)?|\\.\\d+', ';'),
  bearings: listOf('|-?\\d+,-?\\d+', ';'),
  approaches: listOf('|curb|opposite|unrestricted', ';'),
};

type OptionName = keyof typeof OPTIONS;
type Given = Partial<Record<OptionName, string>>;

const PER_COORDINATE = ['hints', 'radiuses', 'bearings', 'approaches'] as const;

const isName = (name: string): name is OptionName => Object.hasOwn(OPTIONS, name);

function readQuery(query: string): Given {
  const given: Given = {};
  for (const [name, value] of new URLSearchParams(query)) {
    if (!isName(name)) {
      throw new Refusal('InvalidQuery', `the route service has no option "${printable(name).slice(0, 40)}"`);
    }
    if (!new RegExp(`^(${OPTIONS[name]})$`).test(value)) {
      throw new Refusal('InvalidQuery', `the value of ${name} is malformed`);
    }
    given[name] = value;
  }
  return given;
}

/** Checks the options that are accepted and have no effect, so that a request that OSRM refuses is refused here too. */
function checkUnused({ alternatives, exclude }: Given): void {
  if (Number(alternatives) > MAX_ALTERNATIVES) {
    throw new Refusal('TooBig', `at most ${MAX_ALTERNATIVES} alternatives may be asked for`);
  }
  if (exclude !== undefined) {
    throw new Refusal(
      'InvalidValue',
      'no class of road can be excluded: the server has one route for each pair',
    );
  }
}

function poseOf(bearing: string, approach: string): Wishes['poses'][number] {
  const side = approach === 'curb' || approach === 'opposite' ? ({ approach } as const) : {};
  if (bearing === '') return side;
  const [heading, range] = bearing.split(',').map(Number);
  if (heading < 0 || heading > 360 || range < 0 || range > 180) {
    throw new Refusal('InvalidOptions', 'a bearing is from 0 to 360, and its range from 0 to 180');
  }
  return { ...side, heading, range };
}

function wishesOf(given: Given, count: number): Wishes {
  const [radiuses, bearings, approaches] = [given.radiuses, given.bearings, given.approaches].map(
    (list) => list?.split(';') ?? Array<string>(count).fill(''),
  );
  return {
    radiuses: radiuses.map((text) => (text === '' || text === 'unlimited' ? null : Number(text))),
    poses: bearings.map((bearing, index) => poseOf(bearing, approaches[index])),
    // With no stop it has no effect, and should not make a question a new one.
    continueStraight: count === 2 || given.continue_straight !== 'false',
  };
}

function stopsOf({ waypoints }: Given, count: number): number[] {
  const stops = waypoints?.split(';').map(Number) ?? [...Array(count).keys()];
  if (stops.some((stop) => stop >= count)) {
    throw new Refusal('InvalidOptions', 'waypoints must be indexes of coordinates');
  }
  if (stops[0] !== 0 || stops.at(-1) !== count - 1 || stops.some((stop, i) => stop <= stops[i - 1])) {
    throw new Refusal('InvalidValue', 'waypoints must rise from the first coordinate to the last');
  }
  return stops;
}

/** Reads the query of a request with `count` coordinates. */
export function readOptions(query: string, count: number): { layout: Presentation; wishes: Wishes } {
  const given = readQuery(query);
  const uneven = PER_COORDINATE.find((name) => (given[name]?.split(';').length ?? count) !== count);
  if (uneven) throw new Refusal('InvalidOptions', `${uneven} needs one element for each coordinate`);
  checkUnused(given);
  const annotations = given.annotations?.split(',') ?? [];
  return {
    wishes: wishesOf(given, count),
    layout: {
      steps: given.steps === 'true',
      geometries: given.geometries as OsrmOptions['geometries'],
      overview: given.overview as OsrmOptions['overview'],
      annotations: ANNOTATIONS.filter((name) => annotations.includes(name) || annotations.includes('true')),
      stops: stopsOf(given, count),
      skipWaypoints: given.skip_waypoints === 'true',
      generateHints: given.generate_hints !== 'false',
    },
  };
}
