import type { SegmentSpeed } from '@pn/graph';
import { withInput } from './input.js';
import { type ReadSpeedsOptions, readSpeedRows } from './rows.js';

/**
 * Reads private speeds in OSRM's format, `from_node,to_node,km/h[,rate[,comment]]`, however a spreadsheet has saved it.
 * Rows keep their order and are not matched to a map, and those with no reading are left out.
 *
 * @example
 * const { weights } = weighExits(map, await readSpeeds('speeds.csv'));
 * @throws PnError `bad-input` for a wrong argument or file, and `system` if the disk fails. It names the file and the
 * line.
 */
export async function readSpeeds(path: string, options: ReadSpeedsOptions = {}): Promise<SegmentSpeed[]> {
  const { speeds, blanks } = await withInput(path, options, async (input) =>
    readSpeedRows(await input.table(), options),
  );
  if (blanks > 0) options.onWarning?.(`Rows with no speed were skipped: ${blanks.toLocaleString('en')}.`);
  return speeds;
}
