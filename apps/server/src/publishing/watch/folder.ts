import { join } from 'node:path';
import { toHex } from '@pn/core';
import { companionsOf, isSameMap, MAP_FILE, stampOf } from '../../store/read.js';
import { KINDS, namesOf } from '../../tables/kinds.js';
import { type FolderState, survey } from '../plan.js';
import { openSpeeds, type Speeds } from '../speeds.js';
import { type Conditions, openConditions } from '../turns.js';
import type { WatchOptions } from './options.js';

/** A watched folder as it was when last read, with what is kept for as long as its map stays. */
export interface WatchedFolder {
  readonly ground: FolderState;
  readonly speeds: Speeds;
  readonly conditions: Conditions;
  /** Changes with every write. */
  readonly stamp: string;
  /** Changes with every build, even of the same map, and when someone else adds or drops a kind of tables. */
  readonly build: string;
}

const tablesStamp = (folder: string, hash: Uint8Array) =>
  stampOf(KINDS.map((kind) => join(folder, kind.fileName(hash))));

/** Reads a folder, unless it is still as `last` has it. */
export async function lookAt(
  folder: string,
  options: WatchOptions,
  last?: WatchedFolder,
): Promise<WatchedFolder> {
  // The stamps are taken first, so that a change during the reading is seen next time.
  const mapStamp = await stampOf([join(folder, MAP_FILE)]);
  const stamp = last ? `${mapStamp} ${await tablesStamp(folder, last.ground.stored.hash)}` : '';
  if (last?.stamp === stamp) return last;
  const ground = await survey(folder, options.suites, last?.ground.stored);
  const { map, hash } = ground.stored;
  const same = last && isSameMap(last.ground.stored, ground.stored) ? last : undefined;
  return {
    ground,
    speeds: same?.speeds ?? openSpeeds(map, options),
    conditions: same?.conditions ?? (await openConditions(map)),
    stamp,
    // The map that was read can be newer than its stamp.
    build: [
      mapStamp,
      toHex(hash),
      ...companionsOf(ground.stored).map((file) => file.hash),
      namesOf(ground.kinds),
    ].join(),
  };
}
