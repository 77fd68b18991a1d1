import { fingerprint, toHex } from '@pn/core';
import { check } from '@pn/core/internal';
import { conditionsOf } from '@pn/graph';
import { listPublicFiles } from '@pn/graph/internal';
import { baseTerms, cheatingBoundLog2 } from '@pn/protocol';
import { BUILT_MAP } from '../rules.js';
import { companionsOf } from '../store/read.js';
import type { BuiltMap } from '../tables/built-map.js';
import type { Edition } from '../tables/edition.js';
import type { Held } from '../tables/kind.js';
import { leanKind } from '../tables/lean/kind.js';
import { turnsIn } from './turns.js';

/** One kind of tables in a folder. */
export interface KindFigures {
  readonly name: string;
  readonly suites: readonly string[];
  readonly rounds: number;
  readonly tablesVersion: number;
  readonly updatedAt: string;
  readonly measuredAt: string;
  /** docs/commands.md lists them for each kind. */
  readonly sizes: Readonly<Record<string, number>>;
}

/**
 * The figures of a built map, under the paper's names where it has them. All but `kinds` speak of `lean`. In a folder
 * without it, the rounds and the speeds are those of `hub`, and the paper's figures are 0.
 */
export interface MapFigures {
  readonly name: string;
  readonly junctions: number;
  readonly states: number;
  /** The columns of each table, without the spare ones. */
  readonly d: number;
  /** The bits of an entry. */
  readonly nu: number;
  /** The bits of a product. */
  readonly tau: number;
  /** The rounds of a trip, spare ones included. */
  readonly rounds: number;
  /** The bits of the next-hop matrices over those of the tables: n / (2·d·ν) where states and junctions are n. */
  readonly compressionFactor: number;
  /** The chance R·2^-μ that a client of the `ndss16` suite cheats unnoticed is 2 to this power. */
  readonly cheatingBoundLog2: number;
  readonly spareRounds: number;
  readonly spareColumns: number;
  readonly mapBytes: number;
  /** The SHA-256 of the public map, which clients can pin. */
  readonly mapHash: string;
  /** The SHA-256 of the list of all its public files, which clients can pin instead. */
  readonly pin: string;
  /** The size of the road details, or 0 in a folder without them. */
  readonly detailsBytes: number;
  /** Likewise for the addresses and named places. */
  readonly placesBytes: number;
  /** Likewise for the scenery. */
  readonly sceneryBytes: number;
  /** Whether `hub` pays for turns, signs and signals. */
  readonly turnCosts: boolean;
  /** These two are null in a folder without details. */
  readonly drivingSide: string | null;
  readonly timeZone: string | null;
  /** How many different conditions close a street or ban a turn at some times. */
  readonly timedConditions: number;
  /** The rows of turn penalties that `hub` has stored. */
  readonly turnPenalties: number;
  readonly tablesVersion: number;
  /** When the speeds were handed in, in ISO 8601. */
  readonly updatedAt: string;
  /** When they were read off the road, likewise. Their age counts from it. */
  readonly measuredAt: string;
  readonly note: string;
  readonly kinds: readonly KindFigures[];
}

const rounded = (value: number) => Math.round(100 * value) / 100;

const timesOf = ({ requestedAt, measuredAt = requestedAt }: Edition) => ({
  updatedAt: new Date(requestedAt).toISOString(),
  measuredAt: new Date(measuredAt).toISOString(),
});

function kindFigures({ kind, tables }: Held): KindFigures {
  return {
    name: kind.name,
    suites: kind.suites,
    rounds: kind.rounds(tables),
    tablesVersion: tables.version,
    ...timesOf(tables),
    sizes: kind.sizes(tables),
  };
}

/** What `pn-server inspect` prints. */
export function figuresOf(built: BuiltMap): MapFigures {
  check('built', built, BUILT_MAP);
  const { name, file, hash, map, details, places, tables, held = [{ kind: leanKind, tables }] } = built;
  const { junctions, states } = map.graph;
  const terms = tables.rank > 0 ? baseTerms(tables) : undefined;
  const further = [...held.flatMap((own) => own.kind.publicFiles(own.tables)), ...companionsOf(built)];
  return {
    name,
    junctions,
    states,
    d: tables.rank,
    nu: tables.precision,
    tau: tables.productBits,
    rounds: terms?.rounds ?? held[0].kind.rounds(held[0].tables),
    compressionFactor: terms
      ? rounded((junctions * states) / ((junctions + states) * tables.rank * tables.precision))
      : 0,
    cheatingBoundLog2: terms ? rounded(cheatingBoundLog2(terms)) : 0,
    spareRounds: tables.spare.rounds,
    spareColumns: tables.spare.columns,
    mapBytes: file.length,
    mapHash: toHex(hash),
    pin: toHex(fingerprint(listPublicFiles(toHex(hash), further))),
    detailsBytes: details?.file.length ?? 0,
    placesBytes: places?.file.length ?? 0,
    sceneryBytes: built.scenery?.file.length ?? 0,
    turnCosts: map.details?.turnCosts ?? false,
    drivingSide: map.details?.drivingSide ?? null,
    timeZone: map.details?.timeZone ?? null,
    timedConditions: conditionsOf(map).length,
    turnPenalties: turnsIn(held)?.penalties.length ?? 0,
    tablesVersion: tables.version,
    ...timesOf(tables),
    note: tables.note,
    kinds: held.map(kindFigures),
  };
}
