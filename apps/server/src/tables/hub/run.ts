import type { PublicMap } from '@pn/graph';
import { counted } from '../../counted.js';
import type { StoredMap } from '../../store/read.js';
import type { Costs } from '../edition.js';
import type { Outset, Work } from '../kind.js';
import { beginHubJob, type HubJob, type HubResult } from './compute.js';
import type { HubHead } from './file.js';
import { scaleWarning } from './scale.js';
import { HubThread } from './thread.js';
import { turnMapOf, turnWeightsOf } from './turns.js';
import { zoneSizeFor, zoneWarning } from './zones.js';

/**
 * A thread takes a third of a second to start. A job gets one if it is long, or not short and may have to be stopped, or
 * if it can make a plan meanwhile.
 */
const THREADED_STATES = { always: 10_000, withSignal: 1000, planning: 5000 };

const begun = new WeakMap<PublicMap, HubThread>();

const jobFor = (map: PublicMap, { head, zones }: Outset<HubHead>): HubJob =>
  head
    ? { map: turnMapOf(map), plan: head.plan }
    : { map, zoneJunctions: zoneSizeFor(map.graph.junctions, zones) };

/** Starts the thread of a large map's next run. Returns what ends it. */
export function beginRun(map: PublicMap, outset: Outset<HubHead>): (() => Promise<void>) | undefined {
  if (map.graph.states < (outset.head ? THREADED_STATES.always : THREADED_STATES.planning)) return undefined;
  const thread = new HubThread(jobFor(map, outset));
  begun.set(map, thread);
  return () => {
    begun.delete(map);
    return thread.close();
  };
}

/** Works out the tables, on the plan of the head that `findHead` gives, or else on a new one. */
export async function runHub(
  { map, hash }: StoredMap,
  speeds: Costs,
  { zones, signal, onReport }: Work,
  findHead: () => Promise<HubHead | undefined>,
): Promise<HubResult> {
  const { junctions, states } = map.graph;
  let thread = begun.get(map);
  begun.delete(map);
  const job = thread?.job ?? jobFor(map, { head: await findHead(), zones });
  const warning = zoneWarning(junctions, zones);
  if (warning) onReport?.(`Warning: ${warning}`);
  onReport?.(
    `Job: ${counted(junctions, 'junction')}, ${job.plan ? '' : 'a hierarchy and '}hub labels to work out`,
  );
  if (states >= (signal ? THREADED_STATES.withSignal : THREADED_STATES.always)) thread ??= new HubThread(job);
  try {
    const rest = { hash, costs: turnWeightsOf(map, speeds) };
    const result = thread ? await thread.finish(rest, signal) : beginHubJob(job)(rest);
    const scaled = scaleWarning(result.scale);
    if (scaled) onReport?.(`Warning: ${scaled}`);
    return result;
  } finally {
    await thread?.close();
  }
}
