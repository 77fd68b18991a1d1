import { PnError, printable } from '@pn/core';
import {
  companionsOf,
  isSameMap,
  MAP_FILE,
  namedByHash,
  noTables,
  readStoredMap,
  type StoredMap,
} from '../store/read.js';
import { replaceFiles, whileLocked } from '../store/write.js';
import { type BuiltMap, builtMapOf, readHeads } from '../tables/built-map.js';
import type { Held, TablesKind } from '../tables/kind.js';
import { KINDS, kindsIn } from '../tables/kinds.js';
import { provenanceFile } from '../tables/provenance.js';
import {
  type Computed,
  changesPenalties,
  changesShape,
  editionOf,
  highest,
  type Licence,
  mapChanged,
  Outrun,
  type SpeedsDraft,
} from './draft.js';

export interface Committed {
  /** The folder as it now is. */
  readonly built: BuiltMap;
  /** The version of the speeds. It is undefined if later ones had got there first, and were kept. */
  readonly version?: number;
}

const editionsOf = (held: readonly Held[]) => held.map(({ tables }) => tables);

/** Puts `written` in a folder that holds `before`, and removes all other tables but those of `untouched`. */
async function write(
  stored: StoredMap,
  written: readonly Held[],
  before: readonly Held[],
  { untouched, replacesMap }: { untouched: readonly TablesKind[]; replacesMap: boolean },
): Promise<BuiltMap> {
  const kept = before.filter(({ kind }) => untouched.includes(kind));
  const companions = companionsOf(stored).map(({ name, file }) => ({
    name: namedByHash(name, stored.hash),
    pieces: [file],
    isPublic: true,
  }));
  const spared = [
    ...companions.map(({ name }) => name),
    ...untouched.map((kind) => kind.fileName(stored.hash)),
    ...kept.flatMap(({ kind, tables }) => kind.publicFiles(tables).map(({ fileName }) => fileName)),
  ];
  const files = [
    await provenanceFile(stored, editionsOf(before), editionsOf(written)),
    ...written.flatMap(({ kind, tables }) => kind.write(stored, tables)),
  ];
  if (replacesMap) files.unshift(...companions);
  if (replacesMap) files.push({ name: MAP_FILE, pieces: [stored.file], isPublic: true });
  await replaceFiles(stored.folder, files, (name) => spared.includes(name));
  return builtMapOf(
    stored,
    KINDS.flatMap((kind) => [...written, ...kept].filter((each) => each.kind === kind)),
  );
}

/**
 * Writes tables, and with `replacesMap` their map too. A fault or a kill at any moment leaves whole tables for the map
 * that the folder has. Speeds never replace later ones on the same map.
 */
export function commit(
  stored: StoredMap,
  draft: SpeedsDraft,
  computed: readonly Computed[],
  licence: Licence,
): Promise<Committed> {
  const { folder } = stored;
  const { replacesMap } = licence;
  return whileLocked(folder, async () => {
    const present = await readStoredMap(folder, stored).catch(() => undefined);
    const before = present ? await readHeads(present, () => undefined) : [];
    const sameMap = present !== undefined && isSameMap(present, stored);
    const had = sameMap ? await kindsIn(stored) : [];
    const kinds = licence.kinds ?? had;
    // A time in the future comes from a wrong clock, and must not block every update until then.
    const isLater = (time: number) => time > draft.requestedAt && time <= Date.now();
    if (present && (replacesMap || !sameMap) && isLater(highest(before, 'builtAt')))
      return { built: builtMapOf(present, before) };
    if (!replacesMap && !sameMap) throw mapChanged(folder);

    // Traffic on the old map, or with the old penalties or zones, does not outdate a build.
    const isAfresh =
      replacesMap && (!sameMap || changesPenalties(draft, kinds, before) || changesShape(computed, before));
    const hasLater = (kind: TablesKind) =>
      !isAfresh && before.some((held) => held.kind === kind && isLater(held.tables.requestedAt));
    const due = computed.filter(({ kind }) => kinds.includes(kind) && (replacesMap || !hasLater(kind)));
    if (due.length === 0) {
      if (before.length === 0) throw new PnError('bad-input', printable(noTables(folder)));
      return { built: builtMapOf(stored, before) };
    }
    const dueKinds = due.map(({ kind }) => kind);
    if (draft.keepsPenalties && changesPenalties(draft, dueKinds, before)) throw new Outrun();
    if (!replacesMap && changesShape(due, before)) throw new Outrun();

    const replaced = before.filter(({ kind }) => dueKinds.includes(kind));
    const version = Math.max(
      draft.version ?? highest(before, 'version') + 1,
      highest(replaced, 'version') + 1,
    );
    const builtAt = replacesMap ? draft.requestedAt : highest(before, 'builtAt');
    const edition = editionOf(draft, before, { version, builtAt });
    const written: Held[] = [];
    for (const { kind, tables } of due) {
      // A rebuild that an update has overtaken keeps that update's speeds, and still sets all else.
      const later = hasLater(kind) ? await kind.read(stored).catch(() => undefined) : undefined;
      const rebuilt = later && {
        ...later,
        version,
        builtAt,
        spare: edition.spare,
        note: edition.note || later.note,
      };
      written.push({ kind, tables: rebuilt ?? { ...tables, ...edition } });
    }
    const untouched = had.filter((kind) => kinds.includes(kind) && !dueKinds.includes(kind));
    const built = await write(stored, written, before, { untouched, replacesMap });
    return { built, version: dueKinds.every(hasLater) ? undefined : version };
  });
}
