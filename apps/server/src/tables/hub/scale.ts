import type { WeightScale } from '@pn/graph';
import { FINEST_SCALE } from '@pn/protocol/internal';

const minutes = (milliseconds: number): number => Math.round(milliseconds / 60_000);

/** What an operator should know if the weights had to be scaled down, since that changes routes all over the map. */
export function scaleWarning({ unit, entry, closure }: WeightScale): string | undefined {
  if (closure === FINEST_SCALE.closure) return undefined;
  const rounding = unit > FINEST_SCALE.unit ? `, and times are rounded to ${unit / 1000} s` : '';
  return `some places lie behind so many closed or jammed streets that hub now counts a closed street as ${minutes(closure)} min and an area closed to through traffic as ${minutes(entry)} min${rounding}`;
}
