import { Command, Option } from 'commander';
import { buildMap } from '../publishing/build-map.js';
import type { BuildOptions } from '../publishing/build-options.js';
import { MAX_SPARE } from '../tables/edition.js';
import { another, boundingBox, names, wholeNumber, zoneSize } from './arguments.js';
import { type BaselineFlags, printOutcome, withBaseline, withPublishingFlags } from './publishing.js';
import { enqueue, type QueueFlags } from './queue.js';
import { terminalReporter } from './terminal.js';

export function buildCommand(): Command {
  const command = new Command('build')
    .description('turn a street map and private speeds into a folder to serve')
    .argument('<map-file>', 'OSM PBF or XML, Overpass JSON, GeoJSON, GraphML, or a GMNS folder')
    .requiredOption('--out <dir>', "the folder to write; its name is the map's name")
    .option(
      '--speeds <file>',
      'a file or URL of private speeds or closures; repeat it, and a later one wins',
      another,
    )
    .option('--bbox <W,S,E,N>', 'keep only the roads inside this box', boundingBox)
    .addOption(
      new Option('--roads <which>', 'major keeps tertiary roads and up')
        .choices(['all', 'major'])
        .default('all'),
    )
    .option(
      '--suites <names>',
      'the tables to make: hub, lean or hub,lean (default: both, and hub alone past 100,000 junctions)',
      names,
    )
    .option(
      '--zones <junctions>',
      'the size of the zones that travellers name, a power of two, or off (default: off, and 16384 past 100,000 junctions)',
      zoneSize,
    )
    .addOption(
      new Option(
        '--turn-costs <setting>',
        'whether hub pays for turns, signs and signals (default: on)',
      ).choices(['on', 'off']),
    )
    .addOption(
      new Option(
        '--driving-side <side>',
        "the side of the road that cars keep to (default: the map's own)",
      ).choices(['left', 'right']),
    )
    .option(
      '--time-zone <name>',
      "the zone of timed conditions, such as Europe/Lisbon (default: the map's own)",
    )
    .option('--no-places', 'leave out addresses and named places; clients then find only streets')
    .option(
      '--no-scenery',
      'leave out water, parks, railways and buildings; the page then draws only streets',
    )
    .option('--service-roads', 'also keep driveways, alleys and car parks')
    .option(
      '--spare-rounds <n>',
      'extra rounds, so that running trips can take up new traffic',
      wholeNumber(0, MAX_SPARE.rounds),
    )
    .option(
      '--spare-columns <n>',
      'extra table columns, for the same purpose',
      wholeNumber(0, MAX_SPARE.columns),
    );
  return withPublishingFlags(command).action(
    async (mapFile: string, given: BuildOptions & QueueFlags & BaselineFlags) => {
      const flags = { ...given, ...withBaseline(given, given.speeds) };
      if (flags.queue)
        return enqueue({ ...flags, mapFile }, flags, (outcome) => printOutcome(outcome, flags));
      const reporter = terminalReporter();
      printOutcome(await buildMap(mapFile, { ...flags, ...reporter }).finally(reporter.stop), flags);
    },
  );
}
