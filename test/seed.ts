import fc from 'fast-check';
import { vi } from 'vitest';

function wholeNumber(name: string, otherwise: number, least: number): number {
  const value = Number(process.env[name] || otherwise);
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw new Error(`${name} must be a whole number from ${least}`);
}

// Property tests repeat exactly. PN_SEED explores other inputs.
fc.configureGlobal({ seed: wholeNumber('PN_SEED', 2016, -(2 ** 31)) });

// A property's own number of runs beats the global one, so to multiply them all takes a wrapper.
const factor = wholeNumber('PN_RUNS_FACTOR', 1, 1);
if (factor > 1) {
  const assert = (law, options = {}) =>
    fc.assert(law, { ...options, numRuns: factor * (options.numRuns ?? 100) });
  const longer = { ...fc, assert };
  vi.doMock('fast-check', () => ({ ...longer, default: longer }));
}
