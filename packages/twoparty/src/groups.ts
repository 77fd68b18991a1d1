import type { Group } from '@pn/garble';

export const wiresIn = (groups: readonly Group[]): number =>
  groups.reduce((sum, { width }) => sum + width, 0);

/** Cuts an array with `size` bytes a wire into a copy for each group. */
export function byGroup(groups: readonly Group[], all: Uint8Array, size: number): Record<string, Uint8Array> {
  let end = 0;
  const entries = groups.map(({ name, width }) => {
    end += width * size;
    return [name, new Uint8Array(all.subarray(end - width * size, end))];
  });
  return Object.fromEntries(entries);
}
