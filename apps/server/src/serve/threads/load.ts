import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { type ErrorCode, PnError } from '@pn/core';
import type { MapOutline } from '../../store/read.js';
import type { TablesKind } from '../../tables/kind.js';

/** From this many states on, checking and preparing tables would keep the main thread from answering. */
const THREADED_STATES = 4000;

export interface LoadOrder {
  readonly outline: MapOutline;
  readonly kind: string;
}

export type Loaded = Awaited<ReturnType<typeof loadHere>>;
export type LoadMessage = { loaded: Loaded } | { code: ErrorCode; message: string };

export async function loadHere(stored: MapOutline, kind: TablesKind) {
  const tables = await kind.read(stored);
  return { tables, ...(await kind.share(stored, tables)) };
}

/** The thread gets no streets, since copying them would be this thread's work. The large arrays come back shared. */
export async function loadOnThread({ folder, hash, map }: MapOutline, { name }: TablesKind): Promise<Loaded> {
  const workerData: LoadOrder = { outline: { folder, hash, map: { graph: map.graph } }, kind: name };
  const worker = new Worker(new URL('./load-worker.js', import.meta.url), { workerData, execArgv: [] });
  try {
    const [answer]: LoadMessage[] = await once(worker, 'message').catch((cause: unknown) => {
      throw new PnError('system', 'the thread that read the tables stopped', { cause });
    });
    if ('loaded' in answer) return answer.loaded;
    throw new PnError(answer.code, answer.message);
  } finally {
    await worker.terminate();
  }
}

/** Reads one kind of a folder's tables, and makes them ready to serve. */
export const loadTables = (stored: MapOutline, kind: TablesKind): Promise<Loaded> =>
  (stored.map.graph.states < THREADED_STATES ? loadHere : loadOnThread)(stored, kind);
