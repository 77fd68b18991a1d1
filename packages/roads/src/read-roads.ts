import { stat } from 'node:fs/promises';
import { check } from '@pn/core/internal';
import { ConditionCheck } from './conditions/condition-check.js';
import { countDetails } from './extras/count.js';
import { locate } from './extras/locate.js';
import { badInput, checkPath, inFile, quoted } from './input/faults.js';
import { type OpenFile, withFile } from './input/file.js';
import { decodeText, peekText, type Warn } from './input/text.js';
import { readGmns } from './links/gmns.js';
import { readGraphMl } from './links/graphml.js';
import { checkOptions, type ReadRoadsOptions } from './options.js';
import { importOsm, type OsmSyntax } from './osm/import.js';
import { isPbf } from './osm/pbf.js';
import { describeTally, type Imported, type Roads } from './report.js';
import { ROAD_OPTIONS } from './rules.js';

const FORMATS = 'use OSM PBF, OSM XML, Overpass JSON, GeoJSON, GraphML or a GMNS folder';

/** Tells a format by its content. */
async function syntaxOf({ bytes }: OpenFile): Promise<OsmSyntax | 'graphml'> {
  if (isPbf(await bytes.peek(256))) return 'pbf';
  const head = (await peekText(bytes)).trimStart();
  if (head === '') throw badInput('it is empty');
  if (/^\W?[{[]/.test(head)) return 'json';
  const root = head.startsWith('<') && /<([a-z_][\w:.-]*)/i.exec(head.replace(/<!--.*?(-->|$)/gs, ''))?.[1];
  if (root === 'osm') return 'xml';
  if (root === 'graphml') return 'graphml';
  if (root === 'osmChange')
    throw badInput('it is a list of changes, not a map; apply it with osmium apply-changes');
  if (root) throw badInput(`it is a document of the type ${quoted(root)}, not a map; ${FORMATS}`);
  if (/\b(x_coord|link_id)\b/.test(head))
    throw badInput('it is one table of a GMNS map; name its folder instead');
  throw badInput(`it is not a map in a known format; ${FORMATS}`);
}

async function importMap(
  path: string,
  options: ReadRoadsOptions,
  warn: Warn,
  check: ConditionCheck,
): Promise<Imported> {
  if ((await stat(path)).isDirectory()) return readGmns(path, options, warn);
  const { syntax, compression } = await withFile(path, async (file) => ({
    ...file,
    syntax: await syntaxOf(file),
  }));
  const imported =
    syntax === 'graphml'
      ? await withFile(path, ({ bytes }) => readGraphMl(decodeText(bytes, warn), options))
      : await importOsm(path, syntax, options, warn, check);
  return compression ? { ...imported, format: `${imported.format} (${compression})` } : imported;
}

function noRoads({ ways: { dropped } }: Imported): Error {
  const fault = 'it holds no drivable road';
  if (Object.keys(dropped).length === 0)
    return badInput(`${fault}; use a whole extract that has streets in it`);
  let advice = '';
  if (dropped['outside the box']) advice = '; check that the box is west,south,east,north';
  else if (dropped['without two neighbouring nodes']) advice = '; export the ways together with their nodes';
  else if (dropped['not a major road']) advice = '; try --roads all';
  else if (dropped['a service road']) advice = '; try --service-roads';
  return badInput(`${fault}: ways dropped ${describeTally(dropped)}${advice}`);
}

/**
 * Reads the roads that a car may use from a map file or a GMNS folder. The format is told by content: OSM PBF, OSM XML,
 * Overpass JSON, GeoJSON or GraphML, each plain or under gzip or bzip2. Every encoding of the same OSM data gives the
 * same network.
 *
 * @example
 * const { network, report } = await readRoads('town.osm.pbf');
 * const { map } = buildPublicMap(network);
 * @throws PnError `bad-input` for a wrong argument or file, `unsupported` for a feature of PBF that it lacks, and
 * `system` if the disk fails. It names the file.
 */
export async function readRoads(path: string, options: ReadRoadsOptions = {}): Promise<Roads> {
  check('options', options, ROAD_OPTIONS);
  checkPath(path);
  checkOptions(options);
  return inFile(path, async () => {
    const warnings = new Set<string>();
    const check = new ConditionCheck();
    const imported = await importMap(path, options, (warning) => warnings.add(warning), check);
    if (imported.network.ways.length === 0) throw noRoads(imported);
    const { network: found, speeds, places, scenery, ...report } = imported;
    const network = await locate(await check.mendWays(found));
    const details = countDetails(network, check.unreadable);
    return {
      network,
      speeds,
      ...(places && { places }),
      ...(scenery && { scenery }),
      report: { ...report, details, warnings: [...warnings] },
    };
  });
}
