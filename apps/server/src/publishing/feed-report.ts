import { printable } from '@pn/core';
import type { Bounds } from '@pn/graph/internal';
import { counted } from '../counted.js';
import type { AppliedFeed } from './feeds.js';

const SUSPICIONS = {
  mph: 'its speeds look like mph beside the speed limits, but were read as km/h; give --speed-unit mph, or kmh if they are right',
  ms: 'its speeds look like m/s beside the speed limits, or like mph in a jam, but were read as km/h; give --speed-unit ms or mph, or kmh if they are right',
  smaller:
    'its speeds are far above the speed limits, so they may be km/h read as another unit; check its header and --speed-unit',
};

const figure = (count: number) => count.toLocaleString('en');

function percent(share: number): string {
  return share > 0 && share < 0.001 ? 'under 0.1%' : `${(100 * share).toFixed(1)}%`;
}

function describeCounts({ feed, report: { matched, outside, unmatched, idle } }: AppliedFeed): string {
  const counts =
    feed.format === 'osrm' || feed.format === 'rows'
      ? `${counted(matched, 'row')} matched, ${counted(unmatched, 'row')} matched no street`
      : `${counted(matched, 'line')} matched, ${figure(outside)} outside the map, ${figure(unmatched)} unmatched`;
  const orDormant = feed.lines.some(({ period }) => period) ? ' or not in force' : '';
  const why = feed.isEvents ? 'not in force or without effect' : `skipped with no reading${orDormant}`;
  return idle > 0 ? `${counts}, ${figure(idle)} ${why}` : counts;
}

/** The lines to print about one file in each update. None repeats a speed. */
export function describeFeed(source: AppliedFeed): string[] {
  const { coverage, closed, reopened, repeated, suspectedUnit } = source.report;
  const closures = closed > 0 ? `, with ${counted(closed, 'segment')} closed` : '';
  const warnings = [
    suspectedUnit && SUSPICIONS[suspectedUnit],
    repeated > 0 &&
      `rows repeat: ${counted(repeated, 'more row')} for a segment that has one; the newest counts, or else the last`,
    reopened > 0 &&
      `it opens ${counted(reopened, 'segment')} that an earlier file closed; to keep closures, give their file last`,
  ];
  return [
    `Speeds: ${source.label}: ${describeCounts(source)}; ${percent(coverage)} of the road is covered${closures}`,
    ...warnings.filter(Boolean).map((warning) => `Warning: ${source.label}: ${warning}`),
  ].map((line) => printable(line));
}

/** Why a file of which nothing matches may be so. */
export function describeMismatch(source: AppliedFeed, [west, south, east, north]: Bounds): string {
  const { label, feed } = source;
  if (feed.lines.length === 0)
    return `${printable(label)}: none of its rows matches a street; each must name two neighbouring nodes, as pn-server inspect --segments lists them`;
  const isSwapped = feed.lines.some(({ parts }) =>
    parts.at(0)?.some(({ lat, lon }) => lon >= south && lon <= north && lat >= west && lat <= east),
  );
  const advice =
    isSwapped && source.report.outside > 0
      ? 'its latitudes and longitudes seem to be swapped'
      : 'pn-server match --format geojson draws them';
  return `${printable(label)}: none of its lines matches a street (${describeCounts(source)}); ${advice}`;
}
