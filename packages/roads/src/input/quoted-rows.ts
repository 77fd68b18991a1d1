import { pipeline } from 'node:stream';
import { CsvError, Parser } from 'csv-parse';
import { LIMITS } from '../limits.js';
import { badRow, type Row, rowOf } from './row.js';
import type { Text } from './text.js';

/** Gives rows with their line. The option `on_record` could too, but it copies all the parser's counts for every row. */
class RowParser extends Parser {
  /** Rows that are parsed but not yet taken are lost on an error, so the parser itself keeps the count. */
  line = 0;
  linesBefore = 0;
  readonly #delimiter = String(this.options.delimiter);

  override push(record: string[] | null): boolean {
    if (record === null) return super.push(null);
    this.line = this.linesBefore + this.info.lines;
    const row = rowOf(record, this.#delimiter, this.line);
    return !row || super.push(row);
  }
}

/** The rows of text that may have quotation marks and comments. It follows `linesBefore` lines, the last row on `line`. */
export async function* quotedRows(
  text: Text,
  delimiter: string,
  before: { readonly linesBefore: number; readonly line: number },
): AsyncGenerator<Row, void> {
  const parser = new RowParser({
    delimiter,
    record_delimiter: '\n',
    trim: true,
    relax_column_count: true,
    relax_quotes: true,
    skip_empty_lines: true,
    comment: '#',
    comment_no_infix: true,
    max_record_size: LIMITS.rowLength,
  });
  Object.assign(parser, before);
  // A failure of the pipeline also ends the loop over its last stream, which is where it is handled.
  const rows: AsyncIterable<Row> = pipeline(text, parser, () => {});
  try {
    yield* rows;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const unclosed = error.code === 'CSV_QUOTE_NOT_CLOSED' || error.code === 'CSV_MAX_RECORD_SIZE';
    throw badRow(
      unclosed ? parser.line + 1 : before.linesBefore + Number(error.lines),
      'a quotation mark is out of place or never closed',
    );
  }
}
