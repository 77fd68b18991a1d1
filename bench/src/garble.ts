import { readFileSync } from 'node:fs';
import { equalBytes, PnError, systemRandom } from '@pn/core';
import {
  type Circuit,
  CircuitBuilder,
  evaluate,
  evaluatePlain,
  garble,
  garbledBytes,
  greaterThan,
  readBristol,
} from '@pn/garble';
import { typicalMs } from './timing.js';

/** The cost of one circuit on one core, in processor time, set-up included. */
export interface CircuitFigures {
  readonly andGates: number;
  readonly bytes: number;
  readonly garbleMs: number;
  readonly evaluateMs: number;
  readonly garbledAndsPerSecond: number;
  readonly evaluatedAndsPerSecond: number;
}

export interface GarbleFigures {
  /** The circuit in the file. */
  readonly bristol: CircuitFigures;
  /** Four 31-bit comparisons with thresholds that the garbler knows: the size of a round's circuit. */
  readonly comparisons: CircuitFigures;
}

function measure(circuit: Circuit, knownGroups: readonly string[], budgetMs: number): CircuitFigures {
  const values = circuit.inputs.map(
    ({ name, width }) => [name, systemRandom(width).map((byte) => byte & 1)] as const,
  );
  const known = Object.fromEntries(values.filter(([name]) => knownGroups.includes(name)));
  const context = systemRandom(32);
  const garbling = garble(circuit, { context, known });
  const labels = Object.fromEntries(
    values
      .filter(([name]) => !knownGroups.includes(name))
      .map(([name, bits]) => [name, garbling.inputLabels(name, bits)]),
  );
  const run = () => evaluate(circuit, garbling.bytes, labels, { context });

  const expected = evaluatePlain(circuit, Object.fromEntries(values));
  if (!Object.entries(run().bits).every(([name, bits]) => equalBytes(bits, expected[name]))) {
    throw new PnError('system', 'the garbled circuit disagrees with the plain one, so it was not timed');
  }

  const { andGates } = circuit;
  const garbleMs = typicalMs(() => garble(circuit, { context, known }), budgetMs);
  const evaluateMs = typicalMs(run, budgetMs);
  return {
    andGates,
    bytes: garbledBytes(circuit),
    garbleMs,
    evaluateMs,
    garbledAndsPerSecond: (1000 * andGates) / garbleMs,
    evaluatedAndsPerSecond: (1000 * andGates) / evaluateMs,
  };
}

function comparisons(): Circuit {
  const builder = new CircuitBuilder();
  const values = builder.input('values', 2 * 31);
  const thresholds = builder.input('thresholds', 4 * 31);
  const word = (wires: number[], index: number) => wires.slice(31 * index, 31 * (index + 1));
  const above = [0, 1, 2, 3].map((i) => greaterThan(builder, word(values, i >> 1), word(thresholds, i)));
  builder.output('signs', [builder.xor(above[0], above[1]), builder.xor(above[2], above[3])]);
  return builder.build();
}

function readText(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch (cause) {
    throw new PnError('bad-input', `could not read ${path}; give the path of a Bristol Fashion circuit`, {
      cause,
    });
  }
}

/** Garbles and evaluates the Bristol Fashion circuit at `path`, and a small one, each timed over about `budgetMs` once warm. */
export function benchGarble(path: string, budgetMs = 750): GarbleFigures {
  return {
    bristol: measure(readBristol(readText(path)), [], budgetMs),
    comparisons: measure(comparisons(), ['thresholds'], budgetMs),
  };
}
