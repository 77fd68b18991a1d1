interface SegmentEnds {
  readonly from: string | null;
  readonly to: string | null;
}

/** FNV-1a. */
function mix(hash: number, text: string): number {
  let mixed = hash;
  for (let i = 0; i < text.length; i++) mixed = Math.imul(mixed ^ text.charCodeAt(i), 0x01000193);
  return Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d);
}

/**
 * Returns a function that gives those of some segments that have two ids at their ends, in their order. A `Map` would
 * need a key made of both ids, and making half a million of those takes longer than all else in an update.
 */
export function indexByEnds<Each extends SegmentEnds>(
  segments: readonly Each[],
): (from: string, to: string) => Each[] {
  const shift = Math.clz32(segments.length | 1);
  const bucketOf = (from: string, to: string) => mix(mix(0x811c9dc5, from), to) >>> shift;
  const firsts = new Int32Array(2 ** (32 - shift)).fill(-1);
  const nexts = new Int32Array(segments.length);
  for (let number = segments.length - 1; number >= 0; number--) {
    const { from, to } = segments[number];
    if (from === null || to === null) continue;
    const bucket = bucketOf(from, to);
    nexts[number] = firsts[bucket];
    firsts[bucket] = number;
  }
  return (from, to) => {
    const found: Each[] = [];
    for (let number = firsts[bucketOf(from, to)]; number >= 0; number = nexts[number])
      if (segments[number].from === from && segments[number].to === to) found.push(segments[number]);
    return found;
  };
}
