import { numberIn } from '../input/cells.js';
import { badRow, type Row } from '../input/table.js';

/** Where a turn penalty file keeps what. */
export interface PenaltyFormat {
  /** How many rows of title, header and units come before the data. */
  readonly skip: number;
  readonly ids: readonly [from: number, via: number, to: number];
  readonly seconds: number;
  /** -1 if there is no such column. */
  readonly weight: number;
  readonly secondsPerUnit: number;
  /** The number of columns that a header gives. */
  readonly width: number;
}

/** How many rows `layoutOf` needs to see. */
export const HEAD_ROWS = 12;

const OSRM: PenaltyFormat = {
  skip: 0,
  ids: [0, 1, 2],
  seconds: 3,
  weight: 4,
  secondsPerUnit: 1,
  width: Number.POSITIVE_INFINITY,
};

const UNITS: readonly (readonly [RegExp, number])[] = [
  [/\b(ms|millis(econds?)?)\b/, 0.001],
  [/\b(ds|deciseconds?)\b/, 0.1],
  [/\b(s|secs?|seconds?)\b/, 1],
  [/\b(mins?|minutes?)\b/, 60],
];

const isNumber = (cell: string | undefined) => !Number.isNaN(numberIn(cell));

/** A row with this many numbers is data, even if it is bad. Ids may be names, but unlike titles they have no spaces. */
const isData = ({ cells }: Row) =>
  isNumber(cells[0]) ||
  cells.filter(isNumber).length >= 2 ||
  (isNumber(cells[3]) && !cells.slice(0, 3).join('').includes(' '));

const wordsOf = (cell = '') =>
  cell
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/_/g, ' ')
    .toLowerCase();

function namedColumns({ cells }: Row): Pick<PenaltyFormat, 'ids' | 'seconds' | 'weight'> | undefined {
  const names = cells.map((cell) => wordsOf(cell));
  const find = (pattern: RegExp, ...taken: number[]) =>
    names.findIndex((name, i) => !taken.includes(i) && pattern.test(name));
  const node = (roles: string) => {
    const plain = new RegExp(String.raw`\b(${roles})(node|id|\b)`);
    const id = names.findIndex((name) => plain.test(name) && /node/.test(name));
    return id >= 0 ? id : find(plain);
  };
  const ids = [
    node('from|source|start|origin'),
    node('via|through|at|junction|middle'),
    node('to|target|end|destination'),
  ] as const;
  const weight = find(/weight/, ...ids);
  const seconds = [/penalt|delay/, /second|\bsecs?\b|duration|cost|time|minute/]
    .map((pattern) => find(pattern, weight, ...ids))
    .find((column) => column >= 0);
  return seconds !== undefined && new Set([-1, ...ids]).size === 4 ? { ids, seconds, weight } : undefined;
}

/** Works out the columns from a file's first rows: by the header's names where it has them, and else as OSRM does. */
export function layoutOf(head: readonly Row[]): PenaltyFormat {
  const titles = head.slice(0, head.some(isData) ? head.findIndex(isData) : undefined);
  const at = titles.findLastIndex(namedColumns);
  if (at < 0 && titles.length === head.length && head.length > 0) {
    throw badRow(head[0].line, 'expected rows of from_node,via_node,to_node,seconds, and found none');
  }
  const header =
    at >= 0 ? titles[at] : titles.findLast(({ cells }) => cells.slice(0, 4).filter(Boolean).length === 4);
  const named = header && namedColumns(header);
  // Under a header of unknown words, a fifth column is a weight only if it is called one.
  const columns = named ?? {
    ...OSRM,
    weight: header?.cells[4] && !/weight/i.test(header.cells[4]) ? -1 : OSRM.weight,
  };
  const unitsRow =
    at >= 0 && titles[at + 1]?.cells[columns.seconds]?.match(/^\W*[a-z]{1,12}\W*$/i)
      ? titles[at + 1]
      : undefined;
  const unit = `${wordsOf(header?.cells[columns.seconds])} ${wordsOf(unitsRow?.cells[columns.seconds])}`;
  return {
    ...columns,
    skip: named ? at + 1 + Number(unitsRow !== undefined) : titles.length,
    secondsPerUnit: UNITS.find(([names]) => names.test(unit))?.[1] ?? 1,
    width: header && named ? header.cells.length : OSRM.width,
  };
}
