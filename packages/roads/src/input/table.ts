import { LIMITS } from '../limits.js';
import type { ByteStream } from './byte-stream.js';
import { keepErrorValues } from './error-values.js';
import { badInput } from './faults.js';
import { badRow, type Row } from './row.js';
import { splitRows } from './split-rows.js';
import { decodeText, peekText, type Text, type Warn } from './text.js';

export { badRow, type Row };

/** Delimited text, whose rows can be read once. */
export interface Table {
  readonly delimiter: string;
  readonly rows: AsyncIterable<Row>;
}

/** In order of preference: a comma may be a decimal mark, and a space may be padding. */
const DELIMITERS = ['\t', ';', '|', ',', ' '];

/** Three or more numbers with another delimiter between them, so that any comma is a decimal mark. */
const DECIMAL_COMMAS = /^(?: ?-?\d+(?:,\d+)? ?[\t;|]){2,20} ?-?\d+(?:,\d+)?$/;

/** The delimiter that Excel's `sep=` line names, or the one that cuts the most lines into three or more cells. */
function findDelimiter(head: string): string {
  const named = /^"?sep=([\t;|,])/i.exec(head)?.[1];
  if (named) return named;
  const lines = head.replace(/"[^"]*"/g, 'x').split(/[\r\n]+/, 200);
  const score = (delimiter: string) => {
    // Space beside another delimiter is padding.
    const isFilled = (cell: string) => cell.trim() !== '' && !(delimiter === ' ' && /[\t;|,]/.test(cell));
    const rows = delimiter === ',' ? lines.filter((line) => !DECIMAL_COMMAS.test(line)) : lines;
    const count = rows.filter((line) => line.split(delimiter).filter(isFilled).length >= 3).length;
    return delimiter === ' ' ? count / 4 : count;
  };
  const best = DELIMITERS.reduce((a, b) => (score(b) > score(a) ? b : a));
  return score(best) > 0 ? best : (DELIMITERS.find((delimiter) => lines[0].includes(delimiter)) ?? ',');
}

/** Makes every line end a line feed, so that lines are counted alike, and bounds the length of a line. */
async function* plainLines(text: Text): Text {
  let afterReturn = false;
  let line = 1;
  let length = 0;
  for await (const chunk of text) {
    const plain = chunk.slice(afterReturn && chunk.startsWith('\n') ? 1 : 0).replace(/\r\n?/g, '\n');
    afterReturn = chunk.endsWith('\r');
    const lines = plain.split('\n');
    length += lines[0].length;
    if (length > LIMITS.rowLength)
      throw badRow(line, `it is longer than the limit of ${LIMITS.rowLength / 1e6} MB`);
    if (lines.length > 1) length = lines[lines.length - 1].length;
    line += lines.length - 1;
    // Ctrl-Z ends a file from DOS.
    yield plain.replaceAll('\x1a', '');
  }
}

/** Opens delimited text, whatever its encoding, line ends and delimiter. Empty rows and `#` comments are left out. */
export async function openTable(bytes: ByteStream, warn: Warn, known?: string): Promise<Table> {
  const head = await peekText(bytes);
  if (head.includes('\0') || /^\s*(<[?!a-z]|\{|\[)/i.test(head)) throw badInput('it is not a CSV file');
  const delimiter = known ?? findDelimiter(head);
  return { delimiter, rows: splitRows(keepErrorValues(plainLines(decodeText(bytes, warn))), delimiter) };
}
