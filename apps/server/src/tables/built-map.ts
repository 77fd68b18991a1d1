import { PnError, printable } from '@pn/core';
import { check, is } from '@pn/core/internal';
import { noTables, readStoredMap, type StoredMap } from '../store/read.js';
import type { Held } from './kind.js';
import { kindsIn, principal } from './kinds.js';
import type { StoredTables } from './lean/file.js';
import { leanKind } from './lean/kind.js';
import { withProvenance } from './provenance.js';

/** A built folder, read and checked. */
export interface BuiltMap extends StoredMap {
  /** Those of `lean` and `ndss16`. In a folder that has only `hub` they hold its speeds, and no columns. */
  readonly tables: StoredTables;
  /** Every kind of tables that it has. What they hold is internal. */
  readonly held?: readonly Held[];
}

export function builtMapOf(stored: StoredMap, held: readonly Held[]): BuiltMap {
  const { kind, tables } = principal(held);
  if (kind === leanKind) return { ...stored, held, tables: tables as StoredTables };
  const { version, updatedAt, requestedAt, measuredAt, builtAt, note, spare, weights, exitTimes } = tables;
  const edition = { version, updatedAt, requestedAt, measuredAt, builtAt, note, spare, weights, exitTimes };
  const none = new Int16Array();
  const factors = {
    rank: 0,
    precision: 0,
    productBits: 0,
    longestPath: 0,
    sources: none,
    destinations: none,
  };
  return { ...stored, held, tables: { ...edition, ...factors } };
}

export async function readAllTables(stored: StoredMap): Promise<Held[]> {
  const held: Held[] = [];
  for (const kind of await kindsIn(stored)) held.push({ kind, tables: await kind.read(stored) });
  if (held.length === 0) throw new PnError('bad-input', printable(noTables(stored.folder)));
  return held;
}

/** Reads a folder that `buildMap` wrote. Pass what an earlier call gave to save decoding an unchanged map. */
export async function readBuiltMap(folder: string, known?: StoredMap): Promise<BuiltMap> {
  check('folder', folder, is.text);
  check('known', known, is.optional(is.fields({ hash: is.bytes })));
  const stored = await readStoredMap(folder, known);
  return builtMapOf(stored, await readAllTables(stored));
}

/** For a `catch`: damaged tables are replaced like any others, but those of a newer program are left alone. */
export function unlessDamaged(error: unknown): undefined {
  if (error instanceof PnError && error.code === 'bad-input') return undefined;
  throw error;
}

/** The heads of a folder's tables, leaving out those for whose fault `excuse` does not throw. */
export async function readHeads(stored: StoredMap, excuse: (error: unknown) => undefined): Promise<Held[]> {
  const held: Held[] = [];
  for (const kind of await kindsIn(stored)) {
    const tables = await kind.readHead(stored).catch(excuse);
    if (tables) held.push({ kind, tables: (await withProvenance(stored, tables).catch(excuse)) ?? tables });
  }
  return held;
}
