import { PnError, toHex } from '@pn/core';
import type { Intercity } from '../intercity/plan-file.js';
import type { Gatekeeper } from './access/access.js';
import type { ServedMap } from './catalog.js';
import type { Follower } from './follow.js';
import type { Log } from './log.js';
import type { Metrics } from './metrics.js';
import type { ServeSettings } from './settings.js';
import type { Pool } from './threads/pool.js';

/** The parts of a running server that its routes share. */
export interface Service {
  readonly settings: ServeSettings;
  readonly maps: ReadonlyMap<string, ServedMap>;
  readonly intercity: Intercity | null;
  readonly access: Gatekeeper;
  readonly follower: Follower;
  readonly pool: Pool;
  readonly metrics: Metrics;
  readonly log: Log;
}

/**
 * The map of a name, or the only one of that hash, by which a client can ask without repeating anything that it was
 * told. Throws `unsupported` if there is none. The name came from a client, so it is not repeated.
 */
export function mapNamed({ maps }: Service, name: string): ServedMap {
  const hashed = [...maps.values()].filter(({ hash }) => toHex(hash) === name);
  const map = maps.get(name) ?? (hashed.length === 1 ? hashed[0] : undefined);
  if (map) return map;
  throw new PnError('unsupported', `it has no map of that name, only ${[...maps.keys()].join(', ')}`);
}
