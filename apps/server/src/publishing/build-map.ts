import { stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { checkInteger, fingerprint, PnError } from '@pn/core';
import { check, is } from '@pn/core/internal';
import {
  buildPublicMap,
  type DrivingSide,
  encodeMapDetails,
  encodePublicMap,
  type MapReport,
  type RoadNetwork,
} from '@pn/graph';
import { encodePlaces, gatherPlaces, type Places } from '@pn/places';
import { encodeScenery, gatherScenery } from '@pn/places/scenery';
import { checkTimeZone, describeImport, type ReadRoadsOptions, readRoads } from '@pn/roads';
import { counted } from '../counted.js';
import { BUILD_OPTIONS } from '../rules.js';
import { publicFile } from '../store/read.js';
import { prepareFolder } from '../store/write.js';
import { MAX_SPARE } from '../tables/edition.js';
import { checkZones, type ZoneSetting } from '../tables/hub/zones.js';
import { kindsFor } from '../tables/kinds.js';
import { describeScenery } from './describe-scenery.js';
import { type Begin, withHeadStart } from './head-start.js';
import { readInputs, type Sources } from './inputs.js';
import {
  checkJunctions,
  checkSpeedsOptions,
  type Outcome,
  type SpeedsOptions,
  usualKinds,
} from './publish.js';
import { publishBuild } from './publish-build.js';
import { notLaterThanNow } from './sources/weigh.js';

/** The flags of `pn-server build`, in camel case. */
export interface BuildOptions extends ReadRoadsOptions, SpeedsOptions {
  /** The folder to write. Its name is the map's name. */
  readonly out: string;
  /** Files or URLs of private speeds. A later one wins. */
  readonly speeds?: readonly string[];
  /** Rounds that every trip runs beyond the longest route, so that it can switch to newer tables on the way. */
  readonly spareRounds?: number;
  /** Columns of zeros that every trip carries, so that it can switch to wider tables. */
  readonly spareColumns?: number;
  /** `off` leaves turns free, but for a U-turn that dodges a restriction. The default is `on`. */
  readonly turnCosts?: 'on' | 'off';
  /** The default is what the map's tags, its roundabouts or its place say. */
  readonly drivingSide?: DrivingSide;
  /** The zone in which timed conditions are judged. The default is the map's own. */
  readonly timeZone?: string;
  /**
   * The junctions of a zone of `hub`, which are a power of two, or `off`. The default is `off` up to 100,000 junctions,
   * and 16,384 above.
   */
  readonly zones?: ZoneSetting;
  /** False leaves out the file of addresses and named places. */
  readonly places?: boolean;
  /** False leaves out the file of water, parks, railways, buildings and landmarks. */
  readonly scenery?: boolean;
}

/** The same, for sources that may have been fetched already. */
export interface BuildOrder extends Omit<BuildOptions, 'speeds' | 'turnPenalties'> {
  readonly speeds?: Sources;
  readonly turnPenalties?: Sources;
}

/** Counts crossings and dead ends in one pass, so that a map that is too large is refused before its graph is built. */
function countJunctions({ nodes, ways }: RoadNetwork): number {
  const degrees = new Uint32Array(nodes.length);
  for (const way of ways) {
    for (const [i, node] of way.nodes.entries())
      degrees[node] += i === 0 || i === way.nodes.length - 1 ? 1 : 2;
  }
  return degrees.reduce((sum, degree) => sum + Number(degree !== 0 && degree !== 2), 0);
}

function describeGraph(report: MapReport): string[] {
  const { streets, metres, islands, islandStreets, trapStreets, restrictions, restrictionsDropped } = report;
  const length = `${(metres / 1000).toLocaleString('en', { maximumFractionDigits: 1 })} km`;
  return [
    `Graph: kept ${counted(streets, 'street')} (${length}) and ${counted(restrictions, 'restricted turn')}`,
    `Graph: dropped ${counted(islands, 'island')} (${counted(islandStreets, 'street')}), ${counted(trapStreets, 'one-way trap')} and ${counted(restrictionsDropped, 'restricted turn')} on streets that are gone or cannot be driven`,
  ];
}

const describePlaces = ({ features, houses, aliases }: Places): string =>
  `Places: ${counted(features.length, 'named place')}, ${counted(houses.length, 'house number')} and ${counted(new Set(aliases.map(({ name }) => name)).size, 'other street name')}`;

/** Throws for an option that is wrong whatever the files hold. */
export function checkBuildOptions(options: BuildOrder): void {
  const { turnCosts = 'on', drivingSide = 'right', timeZone } = options;
  checkSpeedsOptions(options);
  checkZones(options.zones);
  if (options.zones && options.zones !== 'off' && options.suites?.includes('hub') === false)
    throw new PnError('bad-input', '--zones needs hub among the suites');
  if (turnCosts !== 'on' && turnCosts !== 'off')
    throw new PnError('bad-input', '--turn-costs takes on or off');
  if (drivingSide !== 'left' && drivingSide !== 'right')
    throw new PnError('bad-input', '--driving-side takes left or right');
  if (timeZone !== undefined) checkTimeZone(timeZone);
}

async function build(mapFile: string, order: BuildOrder, begin: Begin): Promise<Outcome> {
  const { turnPenalties, ...options } = order;
  const { out, speeds = [], requestedAt = Date.now(), note = '', onReport } = options;
  const startedAt = performance.now();
  const spare = {
    rounds: checkInteger('the spare rounds', options.spareRounds ?? 0, 0, MAX_SPARE.rounds),
    columns: checkInteger('the spare columns', options.spareColumns ?? 0, 0, MAX_SPARE.columns),
  };
  checkBuildOptions(order);

  const roads = await readRoads(mapFile, {
    ...options,
    places: options.places ?? true,
    scenery: options.scenery ?? true,
  });
  const junctions = countJunctions(roads.network);
  const kinds = options.suites ? kindsFor(options.suites) : usualKinds(junctions);
  checkJunctions(junctions, kinds);
  const { map: bare, details: own, report } = buildPublicMap(roads.network);
  const { drivingSide = own.drivingSide, timeZone = own.timeZone } = options;
  const details = { ...own, turnCosts: own.turnCosts && options.turnCosts !== 'off', drivingSide, timeZone };
  const map = { ...bare, details };
  begin(kinds[0], map, { zones: options.zones });
  const places = roads.places && gatherPlaces(map, roads.places);
  const { scenery, leftOut } = gatherScenery(map, roads.scenery ?? []);
  // Held back until the speeds are read, so that bad input gets its one line and no more.
  const lines = [...describeImport(roads.report), ...describeGraph(report)];
  if (places) lines.push(describePlaces(places));
  lines.push(...describeScenery(scenery, leftOut));
  if (!own.turnCosts && options.turnCosts !== 'off')
    lines.push('Warning: hundreds of streets meet at one junction, so turns are left free');
  const inputs = await readInputs(
    { map, folder: out },
    { speeds, penalties: turnPenalties, inside: roads.speeds, kinds },
    { ...options, onReport: (line) => lines.push(line) },
  );
  const { weights, exitTimes, records, measuredAt } = inputs.speeds;
  const ofMapFile = roads.speeds.length > 0 ? notLaterThanNow((await stat(mapFile)).mtimeMs) : undefined;
  await prepareFolder(out);
  for (const line of lines) onReport?.(line);

  const file = encodePublicMap(map);
  const hash = fingerprint(file);
  const stored = {
    name: basename(resolve(out)),
    folder: out,
    file,
    hash,
    map,
    details: publicFile('details', encodeMapDetails(details, map, hash)),
    ...(places && { places: publicFile('places', encodePlaces(places, map, hash)) }),
    ...(scenery.length > 0 && { scenery: publicFile('scenery', encodeScenery(scenery, hash)) }),
  };
  const turns = { penalties: inputs.penalties ?? [], closed: inputs.closed };
  const draft = {
    weights,
    exitTimes,
    turns,
    records,
    measuredAt: measuredAt ?? ofMapFile,
    spare,
    note,
    requestedAt,
  };
  return publishBuild(
    kinds,
    { stored, draft, work: { ...options, isUpdate: false }, startedAt },
    options.suites !== undefined,
  );
}

export const buildFrom = (mapFile: string, order: BuildOrder): Promise<Outcome> =>
  withHeadStart((begin) => build(mapFile, order, begin));

/**
 * Turns a map file and private speeds into a folder to serve. If it fails, what the folder held stays whole.
 *
 * @example
 * await buildMap('town.osm.pbf', { out: 'maps/town', speeds: ['speeds.csv'] });
 * @throws PnError `bad-input` for a wrong option or file, `connection` or `denied` if a feed cannot be fetched,
 * `incompressible` if `lean` finds no tables, and `system` if a write is refused.
 */
export async function buildMap(mapFile: string, options: BuildOptions): Promise<Outcome> {
  check('mapFile', mapFile, is.text);
  check('options', options, BUILD_OPTIONS);
  return buildFrom(mapFile, options);
}
