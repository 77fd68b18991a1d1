import type { BoundingBox } from '@pn/roads';
import { InvalidArgumentError } from 'commander';

/** A parser for a flag that takes a whole number. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

export function positiveNumber(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('It must be a number above 0.');
}

export function boundingBox(text: string): BoundingBox {
  const edges = text.split(',').map((edge) => (edge.trim() === '' ? Number.NaN : Number(edge)));
  if (edges.length === 4 && edges.every(Number.isFinite)) return [edges[0], edges[1], edges[2], edges[3]];
  throw new InvalidArgumentError('It must be four numbers: west,south,east,north.');
}

/** For a flag that may be repeated. */
export function another(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** For a flag that takes names with commas between. */
export const names = (text: string): string[] => text.split(',').map((name) => name.trim());

export function zoneSize(text: string): number | 'off' {
  if (text === 'off' || text === 'none') return 'off';
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a power of two, such as 16384, or off.');
}
