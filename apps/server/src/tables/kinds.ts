import { join } from 'node:path';
import { PnError, printable } from '@pn/core';
import { isPresent, type StoredMap } from '../store/read.js';
import { hubKind } from './hub/kind.js';
import type { Held, TablesKind } from './kind.js';
import { leanKind } from './lean/kind.js';

/** Quickest first, which is the order in which they are made. */
export const KINDS: readonly TablesKind[] = [hubKind, leanKind];

export const SUITE_NAMES = KINDS.flatMap(({ suites }) => suites);

/** Checks the value of `--suites`. */
export function checkSuites(suites: readonly string[]): string[] {
  if (Array.isArray(suites) && suites.length > 0 && suites.every((name) => SUITE_NAMES.includes(name)))
    return [...new Set(suites)];
  throw new PnError(
    'bad-input',
    `--suites takes one or more of ${SUITE_NAMES.join(', ')}, not "${printable(String(suites))}"`,
  );
}

/** The kinds that some suites run on. */
export function kindsFor(suites: readonly string[]): TablesKind[] {
  const names = checkSuites(suites);
  return KINDS.filter((kind) => kind.suites.some((name) => names.includes(name)));
}

export const namesOf = (kinds: readonly TablesKind[]): string => kinds.map(({ name }) => name).join();

/** The kinds of which a folder has a file for its map, whole or not. */
export async function kindsIn({ folder, hash }: StoredMap): Promise<TablesKind[]> {
  const found = await Promise.all(KINDS.map((kind) => isPresent(join(folder, kind.fileName(hash)))));
  return KINDS.filter((_, index) => found[index]);
}

/** The tables that a field speaks of where it names no kind: `lean`'s if there are any, as released programs expect. */
export const principal = <Each extends Held>(held: readonly Each[]): Each =>
  held.find(({ kind }) => kind === leanKind) ?? held[0];

/** The tables whose speeds were handed in last. */
export const newest = <Each extends Held>(held: readonly Each[]): Each =>
  held.reduce((later, each) => (each.tables.requestedAt > later.tables.requestedAt ? each : later));
