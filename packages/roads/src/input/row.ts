import { badInput } from './faults.js';

/** A row of delimited text. */
export interface Row {
  /** Trimmed, and not all empty. */
  readonly cells: readonly string[];
  /** Where the row ends, counting from 1. */
  readonly line: number;
}

export function badRow(line: number, fault: string): Error {
  return badInput(`line ${line}: ${fault}`);
}

/** The row of some cells as they stand between the delimiters, unless all are empty. */
export function rowOf(record: readonly string[], delimiter: string, line: number): Row | undefined {
  const cells = record.map((cell) => cell.trim());
  if (!cells.some(Boolean)) return undefined;
  return { cells: delimiter === ' ' ? cells.filter(Boolean) : cells, line };
}
