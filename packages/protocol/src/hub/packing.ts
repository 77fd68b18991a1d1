/** Records of many lengths in blocks of one. Both parties derive it from the index, so it is part of the wire format. */
export interface Packing {
  readonly blocks: number;
  /** For each record: its block, and its first unit within that. */
  readonly blockOf: Int32Array;
  readonly offsetOf: Int32Array;
  /** Block b holds `members[firstMembers[b]]` up to `members[firstMembers[b + 1]]`. */
  readonly firstMembers: readonly number[];
  readonly members: Int32Array;
}

/**
 * Fills one block after another, each time with the longest record that still fits, the first of equals. `lengths` are
 * from 1 to `capacity`.
 */
export function packRecords(lengths: Int32Array, capacity: number): Packing {
  const firstOfLength = new Int32Array(capacity + 1).fill(-1);
  const nextAlike = new Int32Array(lengths.length);
  for (let record = lengths.length - 1; record >= 0; record--) {
    nextAlike[record] = firstOfLength[lengths[record]];
    firstOfLength[lengths[record]] = record;
  }
  // A length that is used up points to a shorter one, and each search halves the paths that it walks.
  const shorter = firstOfLength.map((_, length) => length - 1);
  const longestWithin = (room: number) => {
    let length = room;
    for (; length > 0 && firstOfLength[length] < 0; length = shorter[length]) {
      const next = shorter[length];
      if (next > 0 && firstOfLength[next] < 0) shorter[length] = shorter[next];
    }
    return length;
  };

  const blockOf = new Int32Array(lengths.length);
  const offsetOf = new Int32Array(lengths.length);
  const members = new Int32Array(lengths.length);
  const firstMembers = [0];
  for (let packed = 0; packed < lengths.length; firstMembers.push(packed)) {
    let used = 0;
    for (let length = longestWithin(capacity); length > 0; length = longestWithin(capacity - used)) {
      const record = firstOfLength[length];
      firstOfLength[length] = nextAlike[record];
      blockOf[record] = firstMembers.length - 1;
      offsetOf[record] = used;
      members[packed++] = record;
      used += length;
    }
  }
  return { blocks: firstMembers.length - 1, blockOf, offsetOf, firstMembers, members };
}
