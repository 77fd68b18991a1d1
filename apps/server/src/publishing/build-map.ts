import { stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { checkInteger, fingerprint } from '@pn/core';
import { check, is } from '@pn/core/internal';
import { buildPublicMap, encodeMapDetails, encodePublicMap, type RoadNetwork } from '@pn/graph';
import { encodePlaces, gatherPlaces } from '@pn/places';
import { encodeScenery, gatherScenery } from '@pn/places/scenery';
import { describeImport, readRoads } from '@pn/roads';
import { BUILD_OPTIONS } from '../rules.js';
import { publicFile } from '../store/read.js';
import { prepareFolder } from '../store/write.js';
import { MAX_SPARE } from '../tables/edition.js';
import { kindsFor } from '../tables/kinds.js';
import { type BuildOptions, type BuildOrder, checkBuildOptions } from './build-options.js';
import { describeGraph, describePlaces, describeScenery } from './describe-map.js';
import { type Begin, withHeadStart } from './head-start.js';
import { readInputs } from './inputs.js';
import { checkJunctions, type Outcome, usualKinds } from './publish.js';
import { publishBuild } from './publish-build.js';
import { notLaterThanNow } from './sources/weigh.js';

/** Counts crossings and dead ends in one pass, so that a map that is too large is refused before its graph is built. */
function countJunctions({ nodes, ways }: RoadNetwork): number {
  const degrees = new Uint32Array(nodes.length);
  for (const way of ways) {
    for (const [i, node] of way.nodes.entries())
      degrees[node] += i === 0 || i === way.nodes.length - 1 ? 1 : 2;
  }
  return degrees.reduce((sum, degree) => sum + Number(degree !== 0 && degree !== 2), 0);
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
 * @throws PnError `bad-input` for a wrong option or file, `unsupported` for a map that it cannot read or serve,
 * `connection` or `denied` if a feed cannot be fetched, `incompressible` if `lean` finds no tables, and `system` if a
 * write is refused.
 */
export async function buildMap(mapFile: string, options: BuildOptions): Promise<Outcome> {
  check('mapFile', mapFile, is.text);
  check('options', options, BUILD_OPTIONS);
  return buildFrom(mapFile, options);
}
