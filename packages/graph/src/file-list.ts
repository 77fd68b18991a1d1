/**
 * The list of a map's public files, whose SHA-256 is a full pin. It is the JSON `["pn-files 1", mapHash, [[name, hash], …]]`,
 * with the further files in the order of their names and every hash in lower-case hex.
 */
export function listPublicFiles(
  mapHash: string,
  files: readonly { readonly name: string; readonly hash: string }[],
): Uint8Array {
  const further = files
    .map(({ name, hash }) => [name, hash])
    .sort(([a], [b]) => Number(a > b) - Number(a < b));
  return new TextEncoder().encode(JSON.stringify(['pn-files 1', mapHash, further]));
}

/** The further public files that a build writes beside its map, whatever its tables. */
export const COMPANIONS = ['details', 'places', 'scenery'] as const;
