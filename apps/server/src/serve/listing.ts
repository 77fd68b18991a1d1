import { toHex } from '@pn/core';
import type { Edition } from '../tables/edition.js';
import { principal } from '../tables/kinds.js';
import { furtherFilesOf, type ServedMap } from './catalog.js';
import type { Service } from './service.js';
import type { ServeSettings } from './settings.js';
import { SUITES } from './suites.js';

/** Clients show `updatedAt` as the age of the speeds, so it is the time of their reading. */
const speedsOf = ({ version, measuredAt, requestedAt, note }: Edition) => ({
  version,
  updatedAt: new Date(measuredAt ?? requestedAt).toISOString(),
  requestedAt: new Date(requestedAt).toISOString(),
  note,
});

/** What anyone may know of a map. */
function entryOf(served: ServedMap, { arrivalTime }: ServeSettings) {
  const { name, hash, file, bounds, map, held } = served;
  const { kind, tables } = principal(held);
  return {
    name,
    hash: toHex(hash),
    bytes: file.length,
    bounds,
    junctions: map.graph.junctions,
    states: map.graph.states,
    rounds: kind.rounds(tables),
    tables: speedsOf(tables),
    suites: held.flatMap((own) =>
      own.suites.map((suite) => ({
        name: suite,
        rounds: own.kind.rounds(own.tables),
        tripBytes: own.kind.sizes(own.tables).tripBytes,
        arrivalTime: arrivalTime && SUITES[suite].offersArrivalTime,
        tables: speedsOf(own.tables),
      })),
    ),
    files: furtherFilesOf(served).map((each) => ({
      name: each.name,
      hash: each.hash,
      bytes: each.file.length,
    })),
  };
}

/** The answer to `GET /v1/maps`. */
export function listingOf({ settings, maps, intercity }: Service) {
  const entries = [...maps.values()].map((map) => entryOf(map, settings));
  return {
    tokenRequired: settings.tokens !== undefined,
    suites: settings.suites.filter((suite) =>
      entries.some(({ suites }) => suites.some(({ name }) => name === suite)),
    ),
    arrivalTime: settings.arrivalTime,
    detours: settings.detours ?? null,
    maps: entries,
    intercity,
  };
}
