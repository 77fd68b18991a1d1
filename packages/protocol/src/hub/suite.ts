import { checkInteger, equalBytes, PnError } from '@pn/core';
import { check } from '@pn/core/internal';
import { ringPir } from '@pn/pir';
import { TRIP_MAP } from '../rules.js';
import type { TripSuite, ZoneConsent } from '../trip/suite.js';
import { type Extensions, FEATURES, type TripMap } from '../trip/terms.js';
import { dryRun } from './client/dry-run.js';
import { setUpHubClient } from './client/party.js';
import { type HubIndex, indexOf } from './index-file.js';
import { layoutOf } from './layout.js';
import type { LoadedHubTables } from './server/load.js';
import { setUpHubServer } from './server/party.js';
import type { ScanHelpers } from './server/scan.js';
import { EXCHANGES, type HubTerms, hubTerms } from './terms.js';
import { SMALLEST_ZONE, type Zones } from './zones.js';

/** What a server runs `hub` on. */
export interface HubSource extends Pick<Extensions, 'arrivalTime'> {
  /** The newest tables of `hub`. It is asked once, and the trip ends on the tables that it began with. */
  hubTables?(): LoadedHubTables;
  /** Idle threads that hold the same tables, and may share the trip's scans. */
  readonly scanHelpers?: ScanHelpers;
}

/** The type of `hub`. Pass it as it is; the members are internal. */
export type HubSuite = TripSuite<HubTerms, HubSource>;

function clientIndex(map: TripMap): HubIndex {
  if (!map.index) throw new PnError('bad-input', "the suite hub needs the map's index");
  return indexOf(map.index, map);
}

/** Throws unless a map has an index that fits it. A trip checks that too, but only once it has connected. */
export function checkHubIndex(map: TripMap): void {
  clientIndex(map);
}

/** The zones that a trip of `hub` would name on this map, or nothing if it names none. It throws as `checkHubIndex` does. */
export function hubZones(map: TripMap): Zones | undefined {
  check('map', map, TRIP_MAP);
  const { zones } = clientIndex(map);
  return zones.count > 1 ? zones : undefined;
}

/**
 * Compiles the client's kernels and builds the map's circuit, by a trip against made-up answers, so that the first real
 * one is as quick as later ones. It contacts no one, and throws as `checkHubIndex` does.
 */
export function warmHub(map: TripMap): void {
  dryRun(map, clientIndex(map));
}

function checkConsent(map: TripMap, { nameZones, smallestZone = SMALLEST_ZONE }: ZoneConsent): void {
  checkInteger('smallestZone', smallestZone, 1, 2 ** 30);
  const zones = hubZones(map);
  if (zones && nameZones !== true)
    throw new PnError(
      'bad-input',
      'a trip on this map tells the server the zone of each end; pass nameZones if the traveller agrees to that',
    );
  if (zones && zones.junctions < smallestZone)
    throw new PnError(
      'unsupported',
      `the map's zones have ${zones.junctions} junctions, and this client names none of fewer than ${smallestZone}`,
    );
}

/** A whole route in three exchanges, over hub labels. It is this project's own composition of the paper's parts. */
export const hub: HubSuite = {
  name: 'hub',
  terms: hubTerms,
  hasResets: false,
  needsIndex: true,
  worksWith: (pir) => pir.name === ringPir.name,

  checkClient(map, { features }, consent) {
    if (features.includes(FEATURES.detours))
      throw new PnError('bad-input', 'a trip of hub has no detours; make fresh trips on a fixed clock');
    checkConsent(map, consent);
  },

  openClient(context, map, { pir, features }) {
    const { parameters } = context;
    const index = clientIndex(map);
    if (!equalBytes(parameters.indexHash, index.hash))
      throw new PnError(
        'stale-map',
        "the server's index is not the one that this client holds; download it again",
      );
    const layout = layoutOf(index, parameters, pir);
    if (!layout.isWithinLimits || (parameters.arrivalTime && !features.includes(FEATURES.arrivalTime)))
      throw new PnError('bad-message', 'the server set terms that the suite hub does not allow');
    return setUpHubClient(context, layout);
  },

  openServer(source, map, { pir, features }) {
    const tables = source.hubTables?.();
    if (!tables?.tags)
      throw new PnError('bad-input', 'the suite hub needs hubTables, which gives what loadHubTables made');
    const index = indexOf(tables.index, map);
    const { localHops, coreHops, version, updatedAt } = tables;
    const arrivalTime = source.arrivalTime === true && features.includes(FEATURES.arrivalTime);
    const parameters = {
      rounds: EXCHANGES,
      detours: null,
      indexHash: index.hash,
      localHops,
      coreHops,
      arrivalTime,
      version,
      updatedAt,
    };
    return {
      parameters,
      firstTimedRound: 1,
      setUp: (context) =>
        setUpHubServer(context, layoutOf(index, parameters, pir), tables, source.scanHelpers),
    };
  },
};
