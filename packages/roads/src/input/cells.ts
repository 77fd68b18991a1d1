import { quoted } from './faults.js';
import { badRow } from './table.js';

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Whether a cell is digits and nothing else, as most are. */
export function isDigits(cell: string): boolean {
  for (let i = 0; i < cell.length; i++) if (cell.charCodeAt(i) < 48 || cell.charCodeAt(i) > 57) return false;
  return cell !== '';
}

/** A number as a program writes it, or NaN. Unlike `Number`, it refuses empty text, hexadecimal and infinity. */
export function parseDecimal(text: string | undefined): number {
  const value = DECIMAL.test(text?.trim() ?? '') ? Number(text) : Number.NaN;
  return Number.isFinite(value) ? value : Number.NaN;
}

/** Takes off what people add to stop a spreadsheet from changing a cell, and mends a typeset minus. */
function unguard(cell: string): string {
  if (cell[0] >= '0' && cell[0] <= '9') return cell;
  return cell.replace(/^="(.*)"$|^'(.*?)'?$/, '$1$2').replace(/^\u2212/, '-');
}

/** A number with a decimal point or a decimal comma, or NaN. */
export function numberIn(cell: string | undefined): number {
  return parseDecimal(unguard(cell ?? '').replace(',', '.'));
}

/** A node's id, without the formatting that a spreadsheet gives to numbers. Other text stays as it is. */
export function idIn(cell: string | undefined, line: number): string {
  const id = unguard(cell ?? '');
  if (isDigits(id) || /^-\d+$/.test(id)) return id;
  if (id === '') throw badRow(line, 'a node id is missing');
  if (/^-?\d+([.,]\d+e[+-]?|e[+-])\d+$/i.test(id)) {
    throw badRow(
      line,
      `a spreadsheet has rounded the id ${quoted(id)}; format the id columns as text and export the original again`,
    );
  }
  // Such as 12.000, which is 12 in some countries and 12000 in others.
  const ambiguous = /^-?\d{1,3}[.,]000$/.test(id);
  if (!ambiguous && /^-?\d+[.,]0+$/.test(id)) return id.replace(/[.,]0+$/, '');
  const grouped = /^(-?[1-9]\d{0,2}([.,'’\s])\d{3}(?:\2\d{3})*)(?:[.,]00?)?$/.exec(id);
  if (!ambiguous && grouped) return grouped[1].replaceAll(grouped[2], '');
  if (/^-?\d+[.,]\d+$/.test(id))
    throw badRow(line, `the id ${quoted(id)} is not a whole number in plain digits`);
  return id;
}
