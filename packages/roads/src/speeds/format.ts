import { check, is } from '@pn/core/internal';
import type { SegmentSpeed } from '@pn/graph';
import { SPEED } from '@pn/graph/internal';
import { badInput } from '../input/faults.js';

const cellOf = (id: string) => (/^[\w.:-]+$/.test(id) ? id : `"${id.replaceAll('"', '""')}"`);

/** Writes rows as a file that `readSpeeds` and OSRM read. The format has no place for `through`, which is left out. */
export function formatSpeeds(rows: readonly SegmentSpeed[]): string {
  check('rows', rows, is.listOf(SPEED));
  const lines = rows.map(({ from, to, speed, rate }, i) => {
    if (!from || !to || !Number.isFinite(speed) || speed < 0 || !Number.isFinite(rate ?? 0)) {
      throw badInput(`row ${i + 1} needs two ids, a speed of 0 or more, and a finite rate if it has one`);
    }
    return `${cellOf(from)},${cellOf(to)},${speed}${rate === undefined ? '' : `,${rate ?? ''}`}\n`;
  });
  return lines.join('');
}
