import type { PublicMap } from '@pn/graph';
import type { Outset, TablesKind } from '../tables/kind.js';

/** Lets a kind begin on a map, beside the reading of the speeds and all else that comes before its turn. */
export type Begin = (kind: TablesKind, map: PublicMap, outset: Outset) => void;

/** Runs a build or an update, and then ends whatever it has begun. */
export async function withHeadStart<Result>(work: (begin: Begin) => Promise<Result>): Promise<Result> {
  const endings: ((() => Promise<void>) | undefined)[] = [];
  try {
    return await work((kind, map, outset) => endings.push(kind.begin?.(map, outset)));
  } finally {
    for (const end of endings) await end?.();
  }
}
