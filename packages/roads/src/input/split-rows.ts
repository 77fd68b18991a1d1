import { quotedRows } from './quoted-rows.js';
import { type Row, rowOf } from './row.js';
import type { Text } from './text.js';

/**
 * The rows of text whose lines end in line feeds. Until a quotation mark or a comment comes, lines are simply split,
 * which is several times faster than parsing them. The parser takes the rest.
 */
export async function* splitRows(text: Text, delimiter: string): AsyncGenerator<Row, void> {
  const chunks = text[Symbol.asyncIterator]();
  let held = '';
  let linesBefore = 0;
  let line = 0;
  async function* rest(first: string): Text {
    yield first;
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  try {
    for (let isOver = false; !isOver; ) {
      const next = await chunks.next();
      isOver = next.done === true;
      const chunk = next.done ? '\n' : next.value;
      if (/["#]/.test(chunk)) return yield* quotedRows(rest(held + chunk), delimiter, { linesBefore, line });
      const lines = chunk.split('\n');
      lines[0] = held + lines[0];
      held = lines.pop() ?? '';
      for (const each of lines) {
        const row = rowOf(each.split(delimiter), delimiter, ++linesBefore);
        if (row || each.includes(delimiter)) line = linesBefore;
        if (row) yield row;
      }
    }
  } finally {
    await chunks.return?.();
  }
}
