import { check } from '@pn/core/internal';
import type { MarkKind, PlaceSource, RoadNetwork, SegmentSpeed, SourceShape } from '@pn/graph';
import { REPORT } from './rules.js';

/** Why a way was dropped. */
export type WayFault =
  | 'not a road for cars'
  | 'an area'
  | 'reversible'
  | 'closed to cars'
  | 'not built yet'
  | 'too small for a car'
  | 'a service road'
  | 'not a major road'
  | 'outside the box'
  | 'without two neighbouring nodes';

/** Why a turn restriction was skipped. */
export type RestrictionFault =
  | 'for other vehicles'
  | 'only at certain times'
  | 'with times that cannot be read'
  | 'of an unknown kind'
  | 'without a proper from, via and to'
  | 'naming a way that is not in the map'
  | 'on a road that is left out'
  | 'with members that do not meet'
  | 'against a one-way street'
  | 'ambiguous';

/** Counts by reason. The reasons are plain words, and those that never arose are absent. */
export type Tally<Reason extends string> = Partial<Record<Reason, number>>;

/** What a network holds beyond plain roads. Ways are those of the network, not of the file. */
export interface DetailCounts {
  /** Nodes, by what stands there. */
  readonly marks: Tally<MarkKind>;
  readonly ferries: number;
  readonly withTurnLanes: number;
  readonly withSignposts: number;
  /** Pieces of road that a driver sees and no route uses. */
  readonly sideWays: number;
  readonly closedAtTimes: number;
  readonly timedRestrictions: number;
  /** Different times that could not be read, and are ignored. */
  readonly unreadableTimes: number;
}

/** What was read, kept and dropped. It holds nothing private. */
export interface ImportReport {
  /** As in "OSM XML (gzip)". */
  readonly format: string;
  /** Ways, lines or links as the file counts them. One may become several ways of the network, or two become one. */
  readonly ways: { readonly kept: number; readonly dropped: Tally<WayFault> };
  /** Nodes that kept roads name and the file lacks. With a box, this includes the nodes beyond it. */
  readonly missingNodes: number;
  /** Barriers that cut a road. */
  readonly barriers: number;
  /** Relations as the file counts them. */
  readonly restrictions: { readonly kept: number; readonly skipped: Tally<RestrictionFault> };
  /** `readRoads` always gives it. */
  readonly details?: DetailCounts;
  /** Whole sentences about anything that was assumed, or that looks wrong. */
  readonly warnings: readonly string[];
}

/** A map as `readRoads` returns it. */
export interface Roads {
  /** Public: nothing in it depends on `speeds`. */
  readonly network: RoadNetwork;
  /** Private: the travel times found inside the file, which only GraphML has. */
  readonly speeds: SegmentSpeed[];
  /** Public. They are here if they were asked for, and the file is of a format that has them. */
  readonly places?: PlaceSource;
  /** Likewise. */
  readonly scenery?: readonly SourceShape[];
  readonly report: ImportReport;
}

/** What a reader of one format returns. */
export type Imported = Omit<Roads, 'report'> & Omit<ImportReport, 'warnings'>;

export function count<Reason extends string>(tally: Tally<Reason>, reason: Reason, more = 1): void {
  if (more > 0) tally[reason] = (tally[reason] ?? 0) + more;
}

const figure = (value: number) => value.toLocaleString('en');

/** As in "12 (a service road: 9, closed to cars: 3)". */
export function describeTally(tally: Readonly<Record<string, number>>): string {
  const entries = Object.entries(tally).sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1));
  const total = entries.reduce((sum, [, n]) => sum + n, 0);
  return total === 0
    ? '0'
    : `${figure(total)} (${entries.map(([why, n]) => `${why}: ${figure(n)}`).join(', ')})`;
}

function describeDetails(details: DetailCounts): string[] {
  const {
    marks,
    ferries,
    withTurnLanes,
    withSignposts,
    sideWays,
    closedAtTimes,
    timedRestrictions,
    unreadableTimes,
  } = details;
  const line = (title: string, total: number, text = figure(total)) =>
    total > 0 ? [`${title}: ${text}`] : [];
  return [
    ...line('Signals, signs and other marks', Object.keys(marks).length, describeTally(marks)),
    ...line('Ways with lane arrows', withTurnLanes),
    ...line('Ways with destination signs', withSignposts),
    ...line('Ferries and car trains', ferries),
    ...line('Side roads that no route uses', sideWays),
    ...line('Ways closed at certain times', closedAtTimes),
    ...line('Turns restricted at certain times', timedRestrictions),
    ...line('Conditions that cannot be read and are ignored', unreadableTimes),
  ];
}

/** The report as lines for a person to read, warnings last. */
export function describeImport(report: ImportReport): string[] {
  check('report', report, REPORT);
  const { ways, restrictions, missingNodes, barriers } = report;
  return [
    `Format: ${report.format}`,
    `Ways: kept ${figure(ways.kept)}, dropped ${describeTally(ways.dropped)}`,
    `Turn restrictions: kept ${figure(restrictions.kept)}, skipped ${describeTally(restrictions.skipped)}`,
    ...(missingNodes > 0
      ? [`Nodes missing or outside the box: ${figure(missingNodes)} (roads are cut there)`]
      : []),
    ...(barriers > 0 ? [`Barriers that cut a road: ${figure(barriers)}`] : []),
    ...(report.details ? describeDetails(report.details) : []),
    ...report.warnings.map((warning) => `Warning: ${warning}`),
  ];
}
