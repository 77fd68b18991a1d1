export type TableCell = string | number;

export interface ResultTable {
  readonly title: string;
  /** The first row is the heading. */
  readonly rows: readonly (readonly TableCell[])[];
  readonly note?: string;
}

/** Three significant digits, or a whole number in full. */
export function figure(value: number): string {
  return value.toLocaleString(
    'en',
    Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
  );
}

/** Two decimals, for figures that are printed as JSON. */
export const rounded = (value: number) => Math.round(100 * value) / 100;

/** Markdown, padded so that it reads in a terminal too. */
export function formatTable({ title, rows, note }: ResultTable): string {
  const cells = rows.map((row) => row.map((cell) => (typeof cell === 'number' ? figure(cell) : cell)));
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  const line = (row: readonly string[]) =>
    `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  const [heading, ...body] = cells.map(line);
  const rule = line(widths.map((width) => '-'.repeat(width)));
  return [`## ${title}`, '', heading, rule, ...body, ...(note ? ['', note] : []), ''].join('\n');
}
