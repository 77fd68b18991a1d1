import { bytesOf, checkLength, PnError } from '@pn/core';
import { checkBytes } from '@pn/core/internal';
import type { Database, RecordSource, Shape } from './scheme.js';
import type { Blocking } from './shapes.js';

/** The bytes of records that are fetched at a time, unless one block is larger. */
const RUN_BYTES = 65_536;

/** Checks a database against its shape, and gives both kinds one form. */
export function sourceOf({ records, recordBytes }: Shape, database: Database): RecordSource {
  if (typeof database === 'function') return database;
  checkBytes('a database that is no function', database);
  checkLength('the database', database, records * recordBytes);
  return (first, count, target) =>
    target.set(database.subarray(first * recordBytes, (first + count) * recordBytes));
}

/** How many blocks to fetch at a time. */
export function blocksPerRun({ blockBytes }: Blocking): number {
  return Math.max(1, Math.floor(RUN_BYTES / blockBytes));
}

/** Whether a record source's result holds data of its own, as opposed to nothing or its target. */
function holdsRecords(returned: unknown, target: Uint8Array): boolean {
  if (ArrayBuffer.isView(returned))
    return returned.buffer !== target.buffer && bytesOf(returned).some(Boolean);
  if (returned instanceof ArrayBuffer) return new Uint8Array(returned).some(Boolean);
  if (!Array.isArray(returned)) return typeof returned === 'string' && returned !== '';
  return returned.some((each) => (returned.length === target.length ? each : holdsRecords(each, target)));
}

/** Fills `run` with whole blocks from `firstBlock` on. Whatever the source does not write is zero. */
export function readBlocks(
  blocking: Blocking,
  source: RecordSource,
  firstBlock: number,
  run: Uint8Array,
): void {
  const first = firstBlock * blocking.recordsPerBlock;
  const count = Math.min(run.length / blocking.recordBytes, blocking.records - first);
  const target = run.fill(0).subarray(0, count * blocking.recordBytes);
  const returned: unknown = source(first, count, target);
  if (returned instanceof Promise) throw new PnError('bad-input', 'a record source must be synchronous');
  if (holdsRecords(returned, target) && !target.some(Boolean))
    throw new PnError('bad-input', 'a record source must write its records into target, not return them');
}
