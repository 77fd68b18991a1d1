import { checkInteger, PnError } from '@pn/core';
import { sourceOf } from '../database.js';
import type { Database, PirServer, Shape, SplitAnswer } from '../scheme.js';
import { checkMessage, findLayout } from '../shapes.js';
import { expand, gadgetsFor, preparedKeyBytes, prepareKeys, publicKeyBytes } from './expansion.js';
import { columnsOf, type Grid } from './grid.js';
import { MODULUS_BITS, PLAINTEXT_BYTES, QUERY_BITS, QUERY_BYTES, SEED_BYTES } from './parameters.js';
import { CIPHERTEXT, Ring, STRIDE } from './ring.js';
import { rowPad, uniformHalf } from './seeds.js';
import { Selection } from './selection.js';

/** The scratch memory that all servers of this thread share. `resident` is whose state lies at the start of it. */
let workspace: { readonly ring: Ring; busy: boolean; resident?: symbol } | undefined;

/** Runs `work` in the workspace. It gets the address of the owner's state, and whether that has yet to be written. */
function borrowWorkspace<Result>(
  owner: symbol,
  stateBytes: number,
  work: (ring: Ring, state: number, missing: boolean) => Result,
): Result {
  workspace ??= { ring: new Ring(), busy: false };
  const { ring, busy, resident } = workspace;
  if (busy) throw new PnError('bad-input', 'a record source must not call into a PIR server');
  workspace.busy = true;
  workspace.resident = undefined;
  try {
    const result = ring.scoped(() => work(ring, ring.allocate(stateBytes), resident !== owner));
    workspace.resident = owner;
    return result;
  } finally {
    workspace.busy = false;
  }
}

export class RingServer implements PirServer {
  readonly #id = Symbol();
  readonly #grids: readonly Grid[];
  /** The prepared keys and then the rows' pads: 2.7 MB at most, and all that an idle server holds. */
  readonly #state: Uint8Array;
  readonly #padsOffset: number;

  constructor(grids: readonly Grid[], publicKeys: Uint8Array) {
    const gadgets = gadgetsFor(grids);
    checkMessage('the PIR public key', publicKeys, publicKeyBytes(gadgets));
    const rows = Math.max(...grids.map((grid) => grid.rows));
    this.#grids = grids;
    this.#padsOffset = preparedKeyBytes(gadgets);
    const stateBytes = this.#padsOffset + rows * PLAINTEXT_BYTES;
    this.#state = borrowWorkspace(this.#id, stateBytes, (ring, address) => {
      prepareKeys(ring, address, gadgets, publicKeys);
      const state = ring.bytes(address, stateBytes);
      for (let row = 0; row < rows; row++) {
        state.set(rowPad(publicKeys.subarray(0, SEED_BYTES), row), this.#padsOffset + row * PLAINTEXT_BYTES);
      }
      return state.slice();
    });
  }

  answer(shape: Shape, query: Uint8Array, database: Database): Uint8Array {
    const grid = findLayout(this.#grids, shape);
    const source = sourceOf(grid, database);
    return this.#select(grid, query, (selection) => selection.answer(source));
  }

  split(shape: Shape): SplitAnswer {
    const grid = findLayout(this.#grids, shape);
    const parts = columnsOf(grid);
    return {
      parts,
      share: (query, database, taken) => {
        const source = sourceOf(grid, database);
        return this.#select(grid, query, (selection) => selection.share(source, checked(taken, parts)));
      },
      join: (shares) => {
        if (
          !Array.isArray(shares) ||
          shares.length === 0 ||
          !shares.every((share) => share instanceof Float64Array)
        )
          throw new PnError('bad-input', 'an answer is joined from a list of at least one share');
        return this.#borrow((ring) => new Selection(ring, grid, 0, 0).join(shares));
      },
    };
  }

  #borrow<Result>(work: (ring: Ring, state: number) => Result): Result {
    return borrowWorkspace(this.#id, this.#state.length, (ring, state, missing) => {
      if (missing) ring.bytes(state, this.#state.length).set(this.#state);
      return work(ring, state);
    });
  }

  #select<Result>(grid: Grid, query: Uint8Array, work: (selection: Selection) => Result): Result {
    checkMessage('the PIR query', query, QUERY_BYTES);
    return this.#borrow((ring, state) => {
      const count = grid.rows + grid.columns;
      const selectors = ring.allocate(count * CIPHERTEXT);
      ring.read(selectors, uniformHalf(query.subarray(0, SEED_BYTES), 0), MODULUS_BITS);
      ring.read(selectors + STRIDE, query.subarray(SEED_BYTES), QUERY_BITS);
      ring.scoped(() => expand(ring, selectors, count, state));
      return work(new Selection(ring, grid, selectors, state + this.#padsOffset));
    });
  }
}

function* checked(taken: Iterable<number>, parts: number): Generator<number> {
  if (typeof taken?.[Symbol.iterator] !== 'function')
    throw new PnError('bad-input', 'the parts of a share must be a list or another iterable of numbers');
  for (const part of taken) yield checkInteger('a part of an answer', part, 0, parts - 1);
}
