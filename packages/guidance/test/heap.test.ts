import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Heap } from '../src/plan/heap.js';

test('a heap gives each vertex once, in the order of its lowest cost', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(49), fc.nat(99)), { size: 'large' }), (offers) => {
      const heap = new Heap(50);
      const lowest = new Map<number, number>();
      for (const [vertex, cost] of offers) {
        if (cost >= (lowest.get(vertex) ?? Infinity)) continue;
        lowest.set(vertex, cost);
        heap.lower(vertex, cost);
      }
      const taken = Array.from({ length: heap.size }, () => heap.pop());
      expect(new Set(taken)).toEqual(new Set(lowest.keys()));
      expect(taken.map((vertex) => lowest.get(vertex))).toEqual([...lowest.values()].sort((a, b) => a - b));
    }),
  );
});
