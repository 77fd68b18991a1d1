/** What the plan of a kernel's memory depends on, apart from the rank. */
export interface Dimensions {
  readonly rows: number;
  readonly columns: number;
  readonly threads: number;
}

/** How many pairs of steps and changes of gradient L-BFGS remembers. */
export const HISTORY = 5;
/** The working set has room for this many entries for each row and for each column. */
const ENTRIES_A_LINE = 320;
const ALIGNMENT = 64;

export type MemoryPlan = ReturnType<typeof planMemory>;

/**
 * Gives everything its address. A line is a row or a column, rows first; a vector holds `stride` floats a line, of which
 * those past the rank stay zero. The matrix and the working set come first, so that they survive a change of rank.
 */
export function planMemory({ rows, columns, threads }: Dimensions, rank: number) {
  const lines = rows + columns;
  const words = Math.ceil(columns / 32);
  const stride = 4 * Math.ceil(rank / 4);
  const capacity = Math.min(rows * columns, ENTRIES_A_LINE * lines);
  /** The most entries that one scan adds to a row. All rows together could fill the working set. */
  const mostNew = Math.ceil(capacity / rows);

  let end = ALIGNMENT;
  const reserve = (bytes: number) => {
    const start = end;
    end += ALIGNMENT * Math.ceil(bytes / ALIGNMENT);
    return start;
  };
  const vector = () => reserve(4 * lines * stride);
  const longestList = Math.max(rows, columns) + 4;

  const shared = {
    rows,
    columns,
    stride,
    capacity,
    mostNew,
    bits: reserve(4 * rows * words),
    freeRows: reserve(4 * columns),
    /** The working set, row by row, and its margins. */
    rowStarts: reserve(4 * (rows + 1)),
    entries: reserve(4 * capacity),
    margins: reserve(4 * capacity),
    /** The same by column, two words an entry. During a scan, the next working set is staged here instead. */
    columnStarts: reserve(4 * (columns + 2)),
    columnEntries: reserve(4 * (capacity + rows * mostNew)),
    stagedCounts: reserve(4 * rows),
    /** The factors in 16 bits, the columns' again in the order of the scan, and one unit of margin for each row. */
    integers: reserve(2 * lines * stride),
    panels: reserve(2 * 32 * words * stride),
    scales: reserve(4 * rows),
    /** The preconditioner. */
    blocks: reserve(2 * lines * stride * stride),
    blockScales: reserve(4 * lines),
  };
  const scratch = Array.from({ length: threads }, () => ({
    masks: reserve(4 * 32 * words),
    list: reserve(4 * longestList),
    listMargins: reserve(4 * longestList),
    square: reserve(4 * Math.max(32, stride * (stride + 2))),
  }));
  const vectors = Array.from({ length: 6 + 2 * (HISTORY + 1) }, vector);
  return {
    ...shared,
    rank,
    lines,
    globals: scratch.map((own) => ({ ...shared, ...own })),
    vectors,
    bytes: end,
  };
}
