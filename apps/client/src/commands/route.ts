import { PnError } from '@pn/core';
import { createNarrator, matchLanguage, type Narrator, type Units } from '@pn/guidance/narrator';
import { Command, InvalidArgumentError, Option } from 'commander';
import { type Answer, findJourney, followJourney } from '../journey/journey.js';
import type { RouteOptions } from '../journey/route.js';
import { type CityFlags, consentOf } from './cities.js';
import {
  type ConnectionFlags,
  type SuiteFlags,
  serverOf,
  suiteOf,
  withConnectionFlags,
  withSuiteFlags,
} from './connection.js';
import { loadTrack, replaying } from './follow.js';
import { FORMATS, formatAnswer } from './output.js';
import { describeGaps } from './places.js';
import { hopPrinter, roundsBar } from './progress.js';
import { withZoneFlags, type ZoneFlags, zoneOptionsOf } from './zones.js';

interface Flags extends ConnectionFlags, SuiteFlags, CityFlags, ZoneFlags {
  readonly from?: string;
  readonly to: string;
  readonly via?: readonly string[];
  readonly format: (typeof FORMATS)[number];
  readonly language?: string;
  readonly units: Units;
  readonly showHops?: boolean;
  readonly follow?: string;
  readonly replaySpeed: number;
  readonly refresh?: number;
  readonly trips?: number;
}

function positive(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('It must be a number above 0.');
}

function wholeNumber(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number above 0.');
}

function onlyOnce(text: string, earlier?: string): string {
  if (earlier === undefined) return text;
  throw new InvalidArgumentError('A route has one start and one destination. Give each stop with --via.');
}

const another = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];

/** The flags that set the clock of a drive are `hub`'s, so they choose it. */
function withImpliedSuite(flags: Flags): Flags {
  if (flags.refresh === undefined && flags.trips === undefined) return flags;
  if (flags.follow !== undefined && (flags.suite ?? 'hub') === 'hub') return { ...flags, suite: 'hub' };
  throw new PnError('bad-input', '--refresh and --trips need --follow, and the suite hub');
}

function narratorOf({ language, units }: Flags): Narrator {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  return createNarrator({
    language: language ?? matchLanguage(LC_ALL || LC_MESSAGES || LANG || 'en'),
    units,
  });
}

async function ask(flags: Flags, options: RouteOptions): Promise<Answer> {
  const track = flags.follow === undefined ? undefined : await loadTrack(flags.follow);
  const from = flags.from ?? track?.[0];
  if (from === undefined) throw new PnError('bad-input', "required option '--from <place>' not specified");
  const { to, via, map, pin, fromMap, toMap } = flags;
  const onNotice = (sentence: string) => console.error(sentence);
  const journey = { from, to, via, map, pin, fromMap, toMap, consent: consentOf(flags), onNotice };
  if (!track) return findJourney(serverOf(flags), journey, { ...options, ...zoneOptionsOf(flags) });
  const { onHops: _onHops, ...rest } = options;
  const schedule = { refreshSeconds: flags.refresh, trips: flags.trips };
  return followJourney(serverOf(flags), journey, {
    ...rest,
    ...schedule,
    ...replaying(track, flags.replaySpeed),
  });
}

export function routeCommand(): Command {
  const command = new Command('route')
    .description('get the fastest route; the server learns neither end of it')
    .option(
      '--from <place>',
      'an address, a place, a street, a crossing such as "Main St & 5th Ave", LAT,LON or a map link',
      onlyOnce,
    )
    .requiredOption('--to <place>', 'likewise', onlyOnce)
    .option(
      '--via <place>',
      'a stop on the way; repeat it for more. The server sees how many there are',
      another,
    );
  return withZoneFlags(withSuiteFlags(withConnectionFlags(command)))
    .addOption(new Option('--format <format>', 'what to print').choices(FORMATS).default('text'))
    .addOption(
      new Option('--from-map <name>', 'between cities: the city of --from, if that is a name').conflicts(
        'map',
      ),
    )
    .addOption(new Option('--to-map <name>', 'likewise for --to').conflicts('map'))
    .option('--yes', 'let the places pick the cities, which the server learns, without asking')
    .option('--language <tag>', "the language of the steps (default: the system's)")
    .addOption(
      new Option('--units <units>', 'kilometres or miles').choices(['metric', 'imperial']).default('metric'),
    )
    .option(
      '--show-hops',
      "print each hop as it comes; if you then stop early, the server learns the route's length",
    )
    .option(
      '--follow <gpx>',
      'replay a recorded drive, with a new route after each wrong turn; shows hops as they come',
    )
    .option('--replay-speed <factor>', 'how many times faster than recorded', positive, 1)
    .option(
      '--refresh <seconds>',
      'with --follow on hub: the time from one trip to the next (default: 60)',
      wholeNumber,
    )
    .option(
      '--trips <n>',
      "with --follow on hub: how many to make (default: by the operator's time for a drive)",
      wholeNumber,
    )
    .action(async (flags: Flags) => {
      const narrator = narratorOf(flags);
      const bar = roundsBar();
      const display = flags.showHops ? { onHops: hopPrinter() } : { onProgress: bar.onProgress };
      const answer = await ask(flags, { ...(await suiteOf(withImpliedSuite(flags))), ...display }).finally(
        bar.stop,
      );
      // The other formats are for programs, and the user must still hear of this.
      if (flags.format !== 'text') for (const line of describeGaps(answer, narrator)) console.error(line);
      console.log(formatAnswer(answer, flags.format, narrator));
    });
}
