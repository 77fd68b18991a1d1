import { PnError } from '@pn/core';
import { counted } from '../counted.js';
import type { StoredMap } from '../store/read.js';
import type { TablesKind, Work } from '../tables/kind.js';
import { checkSuites, KINDS, namesOf } from '../tables/kinds.js';
import type { WorkOptions } from '../tables/work.js';
import { type Committed, commit } from './commit.js';
import type { Computed, Licence, SpeedsDraft } from './draft.js';
import { figuresOf, type MapFigures } from './figures.js';
import { type Instant, instantOf } from './instant.js';
import type { FeedOptions } from './sources/feed.js';
import { checkSpeedFlags, type SpeedFlags } from './speeds.js';

const MAX_NOTE_LENGTH = 200;

/** What a build and a traffic update both take. */
export interface SpeedsOptions extends WorkOptions, SpeedFlags, FeedOptions {
  /** A line that travellers are shown about the speeds, such as their source. */
  readonly note?: string;
  /** The suites whose tables the folder is to have, in place of those that it has. */
  readonly suites?: readonly string[];
  /** Files of private costs of turns, for `hub`. A later one wins. An update without any keeps the stored ones. */
  readonly turnPenalties?: readonly string[];
  /** How many of the first files of speeds are fixed ones, which do not count for the age of the speeds. */
  readonly baselines?: number;
  /** The instant at which closures and timed conditions are judged. The default is now. */
  readonly at?: Instant;
  /** When the speeds were handed in, in milliseconds since 1970. Earlier ones never replace later ones. */
  readonly requestedAt?: number;
}

/** The figures of the folder after a build or an update. */
export interface Outcome extends MapFigures {
  readonly seconds: number;
  /** True if later speeds got there first, and were kept. */
  readonly superseded: boolean;
}

/** Throws for an option that is wrong whatever the files hold. */
export function checkSpeedsOptions(
  options: Omit<SpeedsOptions, 'turnPenalties'> & { turnPenalties?: unknown },
): void {
  const { note = '', suites, at, turnPenalties = [], baselines = 0 } = options;
  if (!Number.isInteger(baselines) || baselines < 0)
    throw new PnError('bad-input', 'baselines must be a number of files');
  if (note.length > MAX_NOTE_LENGTH)
    throw new PnError('bad-input', `a note has ${MAX_NOTE_LENGTH} characters at most`);
  if (!Array.isArray(turnPenalties)) throw new PnError('bad-input', 'turnPenalties must be a list of files');
  if (suites !== undefined) checkSuites(suites);
  if (at !== undefined) instantOf(at);
  checkSpeedFlags(options);
}

/** A build or an update under way. */
export interface Publication {
  readonly stored: StoredMap;
  readonly draft: SpeedsDraft;
  readonly work: Work;
  readonly startedAt: number;
}

export function outcomeOf({ built, version }: Committed, startedAt: number): Outcome {
  const seconds = Math.round(performance.now() - startedAt) / 1000;
  return { ...figuresOf(built), seconds, superseded: version === undefined };
}

/** Throws if a map has too many junctions for one of some kinds. */
export function checkJunctions(junctions: number, kinds: readonly TablesKind[]): void {
  const tooSmall = kinds.find(({ maxJunctions }) => junctions > maxJunctions);
  if (!tooSmall) return;
  const others = KINDS.filter(({ maxJunctions }) => junctions <= maxJunctions);
  const instead = others.length > 0 ? `use --suites ${namesOf(others)}, or ` : '';
  throw new PnError(
    'bad-input',
    `the map has ${counted(junctions, 'junction')} and the limit of ${tooSmall.name} is ${tooSmall.maxJunctions.toLocaleString('en')}; ${instead}cut it down with --bbox W,S,E,N or --roads major`,
  );
}

/** Every kind that takes a map of this size. */
export function usualKinds(junctions: number): TablesKind[] {
  const kinds = KINDS.filter(({ maxJunctions }) => junctions <= maxJunctions);
  if (kinds.length === 0) checkJunctions(junctions, KINDS);
  return kinds;
}

/** Says what a folder loses. */
export function warnOfDropping(
  had: readonly TablesKind[],
  kinds: readonly TablesKind[],
  { onReport }: WorkOptions,
): void {
  for (const { name, suites } of had.filter((kind) => !kinds.includes(kind)))
    onReport?.(
      `Warning: the tables of ${name} are dropped, so clients that speak only ${suites.join(' or ')} get no route here`,
    );
}

/** The long part. */
export async function computeKind(kind: TablesKind, { stored, draft, work }: Publication): Promise<Computed> {
  work.signal?.throwIfAborted();
  const tables = await kind.compute(stored, draft, work);
  work.signal?.throwIfAborted();
  return { kind, tables };
}

/** Puts one kind in the folder. Returns the publication to go on with, whose speeds now have their version. */
export async function publishKind(
  publication: Publication,
  computed: Computed,
  licence: Licence,
): Promise<{ next: Publication; outcome: Outcome }> {
  const { stored, draft, work, startedAt } = publication;
  const committed = await commit(stored, draft, [computed], licence);
  const outcome = outcomeOf(committed, startedAt);
  const { version = draft.version } = committed;
  if (!outcome.superseded)
    work.onReport?.(
      `Ready: version ${version} of the tables of ${computed.kind.name}, after ${outcome.seconds.toFixed(1)} s`,
    );
  return { next: { ...publication, draft: { ...draft, version } }, outcome };
}
