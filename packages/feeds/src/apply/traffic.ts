import { check, is } from '@pn/core/internal';
import { type PublicMap, type SegmentSpeed, segmentsOf } from '@pn/graph';
import { MAP, segmentFinder } from '@pn/graph/internal';
import { clockOf } from '@pn/roads/internal';
import type { Effect, Feed } from '../feed.js';
import { createMatcher } from '../match/matcher.js';
import { APPLY_OPTIONS, FEEDS } from '../rules.js';
import { BySegment } from './by-segment.js';
import { type Claim, claimsOf, placeLine } from './claims.js';
import { Layers } from './layers.js';
import { MatchMemory } from './memory.js';
import { changeAfter, holdsAt } from './periods.js';
import { type FeedReport, type Placed, suspectUnit } from './report.js';
import { settle } from './settle.js';

/** Fewer readings than these say nothing of their unit. Rows are often a few jams, put in by hand. */
const ENOUGH = { lines: 3, rows: 10 };

/** What feeds come to at one instant. */
export interface Applied {
  /** For `weighExits`: at most one a segment. An id is empty where the map has none. */
  readonly speeds: readonly SegmentSpeed[];
  /** Beside the feeds. */
  readonly reports: readonly FeedReport[];
  /** The next instant at which an event on the map begins or ends, or a week's next column takes over. */
  readonly nextChange?: number;
  /** How many lines had to be matched, because the update before did not have them. */
  readonly newLines: number;
}

/** Lays feeds on one map. Keep it between updates, for it remembers where lines lie. */
export interface Traffic {
  /** A later feed wins, and `under` is below them all. Events are judged at `at`, which defaults to now. */
  apply(feeds: readonly Feed[], options?: { at?: number; under?: readonly SegmentSpeed[] }): Applied;
  /** Whether two node ids name a segment, for `readFeed`. */
  isSegment(from: string, to: string): boolean;
}

/**
 * Prepares to lay feeds on a map. The streets are indexed when the first line comes.
 *
 * @example
 * const { speeds, reports } = openTraffic(map).apply([await readFeed('flow.geojson')]);
 * @throws PnError `bad-input` for a wrong argument.
 */
export function openTraffic(map: PublicMap): Traffic {
  check('map', map, MAP);
  const segments = segmentsOf(map);
  const find = segmentFinder(segments);
  const arcMetres = new Float64Array(map.stateAfter.length);
  for (const { arc, metres } of segments) arcMetres[arc] += metres;
  const allMetres = arcMetres.reduce((sum, metres) => sum + metres, 0);
  const clock = clockOf(map.details?.timeZone);
  let matcher: ReturnType<typeof createMatcher> | undefined;
  const memory = new MatchMemory((line) => {
    matcher ??= createMatcher(map, segments);
    return matcher(line);
  });

  function readRows(rows: readonly SegmentSpeed[]) {
    const effects = new BySegment<Effect>(segments.length);
    const counts = { matched: 0, outside: 0, unmatched: 0, idle: 0, repeated: 0 };
    for (const row of rows) {
      const named = find(row);
      counts[named.length > 0 ? 'matched' : 'unmatched']++;
      if (named.length > 0 && effects.get(named[0].index)) counts.repeated++;
      for (const { index } of named) effects.set(index, row);
    }
    return { effects, counts };
  }

  function lay(feed: Feed, layers: Layers, at: number) {
    const { effects, counts } = readRows(feed.rows);
    const claims = new Map<number, Claim[]>();
    let nextChange = feed.nextChange ?? Number.POSITIVE_INFINITY;
    const placed = feed.lines.map((line): Placed => {
      const { period, parts } = line;
      const isOver = period !== undefined && at >= period.end;
      if (parts.length > 0 && (line.effects.length === 0 || isOver))
        return { line, status: 'idle', covers: [] };
      const { status, covers } = placeLine(line, (part) => memory.match(part));
      if (period && covers.length > 0) nextChange = Math.min(nextChange, changeAfter(period, at, clock));
      if (period && !holdsAt(period, at, clock)) return { line, status: 'idle', covers: [] };
      for (const claim of claimsOf(line, covers, segments, arcMetres))
        if (!claims.get(claim.segment)?.push(claim)) claims.set(claim.segment, [claim]);
      return { line, status, covers };
    });
    counts.idle = feed.blanks;
    for (const { status } of placed) counts[status]++;
    for (const [segment, own] of claims) effects.set(segment, settle(own));

    const totals = { coverage: 0, closed: 0, reopened: 0 };
    const shares: number[] = [];
    for (let i = 0; i < effects.segments.length; i++) {
      const segment = effects.segments[i];
      const effect = effects.values[i];
      if (effect.speed === undefined && effect.cap === undefined && !effect.localAccessOnly) continue;
      totals.reopened += Number(layers.lay(segment, effect));
      totals.closed += Number(effect.speed === 0);
      totals.coverage += segments[segment].metres / allMetres;
      if (effect.speed) shares.push(effect.speed / segments[segment].speed);
    }
    const isJudged =
      feed.format !== 'here' && counts.matched >= ENOUGH[feed.rows.length > 0 ? 'rows' : 'lines'];
    const suspectedUnit = isJudged ? suspectUnit(shares, feed.isUnitAssumed) : undefined;
    return { report: { ...counts, ...totals, suspectedUnit, placed }, nextChange };
  }

  return {
    isSegment(from, to) {
      check('from', from, is.text);
      check('to', to, is.text);
      return find({ from, to }).length > 0;
    },
    apply(feeds, options = {}) {
      check('feeds', feeds, FEEDS);
      check('options', options, APPLY_OPTIONS);
      const { at = Date.now(), under = [] } = options;
      const layers = new Layers(segments);
      const { misses } = memory;
      const { effects } = readRows(under);
      for (const [i, segment] of effects.segments.entries()) layers.lay(segment, effects.values[i]);
      const laid = feeds.map((feed) => lay(feed, layers, at));
      memory.endUpdate();
      const nextChange = Math.min(...laid.map((each) => each.nextChange));
      return {
        speeds: layers.speeds,
        reports: laid.map(({ report }) => report),
        nextChange: Number.isFinite(nextChange) ? nextChange : undefined,
        newLines: memory.misses - misses,
      };
    },
  };
}
