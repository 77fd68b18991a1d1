import fc from 'fast-check';
import { expect, test } from 'vitest';
import { quotedRows } from '../dist/input/quoted-rows.js';
import { splitRows } from '../dist/input/split-rows.js';

async function* textOf(chunks) {
  yield* chunks;
}

async function outcomeOf(rows) {
  const all = [];
  try {
    for await (const row of rows) all.push(row);
    return all;
  } catch ({ message }) {
    return message;
  }
}

test('splitting plain lines gives the rows, the lines and the faults that the parser gives', async () => {
  const plain = fc.constantFrom('1', 'é', ',', ';', ' ', '\t', '\n', '\n', '\u00a0');
  const unit = fc.oneof({ weight: 25, arbitrary: plain }, fc.constantFrom('"', '#'));
  const chunks = fc.array(fc.string({ unit, maxLength: 12 }), { maxLength: 6 });
  const law = fc.asyncProperty(chunks, fc.constantFrom(',', ';', '\t', ' '), async (given, delimiter) => {
    expect(await outcomeOf(splitRows(textOf(given), delimiter))).toEqual(
      await outcomeOf(quotedRows(textOf([given.join('')]), delimiter, { linesBefore: 0, line: 0 })),
    );
  });
  await fc.assert(law, { numRuns: 300 });
});
