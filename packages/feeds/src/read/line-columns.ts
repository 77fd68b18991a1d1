import { numberIn, wordsOf } from '@pn/roads/internal';
import { joined, type Parts, parseWkt, positionAt, WKT } from './geometry.js';
import { betterOf, pairsIn, parseEncoded, parseJsonCell } from './line-cells.js';

const PAIRS = /^\(?-?\d+\.\d+[\s,]+-?\d+\.\d+\)?[\s,;|]+\(?-?\d+\.\d/;
const JSON_LINE = /^(\[\s*\[|\{.*"coordinates")/s;
const ENCODED = /^[?-~]{6,}$/;
const ENCODED_NAME = /poly ?line|encoded|geom|shape|^(line|path|points)$/;
const START = /\b(start|from|begin|beginning|origin|orig|source|src|first|a|1)\b/;
const END = /\b(end|ending|to|destination|dest|target|dst|last|b|2)\b/;

/** Where a table keeps its lines. */
export interface LineColumns {
  readonly columns: readonly number[];
  partsOf(cells: readonly string[]): Parts;
}

/** Whether a cell is a line by its look alone. */
export const isLine = (cell: string): boolean => WKT.test(cell) || PAIRS.test(cell) || JSON_LINE.test(cell);

/** The columns of the start's latitude and longitude and then the end's, if a header has all four. */
export function endColumns(names: readonly string[]): number[] | undefined {
  const words = names.map((name) =>
    wordsOf(name).replace(/lat(itude)?|lon(gitude|g)?|lng|\d+/g, (word) => ` ${word} `),
  );
  const columns = [START, END].flatMap((end) =>
    [/\b(lat|latitude|y)\b/, /\b(lon|long|longitude|lng|x)\b/].map((axis) =>
      words.findIndex((name) => end.test(name) && axis.test(name)),
    ),
  );
  return new Set([-1, ...columns]).size === 5 ? columns : undefined;
}

/** Whether a name may be that of a column of lines. */
export const isLineName = (name: string): boolean =>
  ENCODED_NAME.test(wordsOf(name)) || /wkt|points|coord|line ?string/.test(wordsOf(name));

/** Finds the lines in a table by what some of its `rows` hold, and by its header for those that have no look. */
export function findLineColumns(
  names: readonly string[],
  rows: readonly (readonly string[])[],
): LineColumns | undefined {
  const words = names.map(wordsOf);
  const find = (pattern: RegExp, isNamed = (_: string) => true) =>
    words.findIndex(
      (name, column) => isNamed(name) && rows.some((cells) => pattern.test(cells[column] ?? '')),
    );
  const wkt = find(WKT);
  if (wkt >= 0) return { columns: [wkt], partsOf: (cells) => parseWkt(cells[wkt] ?? '') };

  const json = find(JSON_LINE);
  const isLatFirst = /lat.*(lon|lng)/.test(words[json] ?? '');
  if (json >= 0 && !isLatFirst)
    return { columns: [json], partsOf: (cells) => parseJsonCell(cells[json] ?? '') };

  const pairs = json >= 0 ? json : find(PAIRS);
  const isLonFirst = /(lon|lng).*lat/.test(words[pairs] ?? '');
  const encoded = find(
    ENCODED,
    (name) => ENCODED_NAME.test(name) && !/lvls|levels|type|name|\bid/.test(name),
  );
  const decimals = /6/.test(words[encoded] ?? '') ? 6 : 5;
  const pointsOf = (cells: readonly string[]) => {
    if (pairs < 0) return parseEncoded(cells[encoded] ?? '', decimals);
    if (encoded < 0) return pairsIn(cells[pairs] ?? '', isLonFirst).points;
    return betterOf(cells[pairs] ?? '', cells[encoded] ?? '', isLonFirst);
  };
  if (pairs >= 0 || encoded >= 0)
    return { columns: [pairs, encoded], partsOf: (cells) => joined([pointsOf(cells)]) };

  const ends = endColumns(names);
  if (!ends) return undefined;
  const at = (cells: readonly string[], i: number) =>
    positionAt(numberIn(cells[ends[i]]), numberIn(cells[ends[i + 1]]));
  return { columns: ends, partsOf: (cells) => [[at(cells, 0), at(cells, 2)]] };
}
