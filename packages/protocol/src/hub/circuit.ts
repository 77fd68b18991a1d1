import { add, type Circuit, CircuitBuilder, greaterThan, multiplex, type Wire, type Word } from '@pn/garble';
import { bitsFor, COST_BITS, entryBits, type InputShape } from './inputs.js';

interface Contender {
  readonly cost: Word;
  readonly position: Word;
}

/** The least by a tournament, the first on a tie. */
function least(builder: CircuitBuilder, contenders: readonly Contender[]): Contender {
  if (contenders.length === 1) return contenders[0];
  // Halves that are a power of two apart share their positions' high bits, which then cost no gate.
  const half = 2 ** (bitsFor(contenders.length) - 1);
  const first = least(builder, contenders.slice(0, half));
  const second = least(builder, contenders.slice(half));
  const secondWins = greaterThan(builder, first.cost, second.cost);
  return {
    cost: multiplex(builder, secondWins, first.cost, second.cost),
    position: multiplex(builder, secondWins, first.position, second.position),
  };
}

interface Entry {
  readonly distance: Word;
  readonly branch: Wire;
  readonly last: Wire;
}

/** Whether the branch bits differ or either is last. One gate does, since a last position's branch bit is 0. */
function partsHere(builder: CircuitBuilder, start: Entry, destination: Entry): Wire {
  const branches = builder.xor(start.branch, destination.branch);
  return builder.or(builder.xor(branches, destination.last), builder.xor(start.last, destination.last));
}

function build(shape: InputShape): Circuit {
  const { positions } = shape;
  const width = entryBits(shape);
  const builder = new CircuitBuilder();
  const wires = builder.input('labels', 2 * width * positions);
  const entryAt = (place: number): Entry => ({
    distance: wires.slice(place * width, place * width + COST_BITS),
    branch: wires[(place + 1) * width - 2],
    last: wires[(place + 1) * width - 1],
  });
  const contenders: Contender[] = [];
  let parted: Wire = builder.zero;
  for (let position = 0; position < positions; position++) {
    const start = entryAt(position);
    const destination = entryAt(positions + position);
    const cost = add(builder, start.distance, destination.distance);
    // No route's cost reaches the top bit, so a position that is not common always loses.
    cost[COST_BITS] = builder.or(cost[COST_BITS], parted);
    contenders.push({ cost, position: builder.constant(position, bitsFor(positions)) });
    parted = builder.or(parted, partsHere(builder, start, destination));
  }
  builder.output('hub', least(builder, contenders).position);
  return builder.build();
}

/** A server may hold many maps, and a client that meets many must not keep a circuit for each. */
const KEPT = 16;
const built = new Map<string, Circuit>();

/**
 * Finds the common position at which two labels add up to the least. Its input `labels` is x, and its output `hub` that
 * position. It gives no distance, and no gate reads a stop: `outcome.ts` picks those more cheaply.
 */
export function hubCircuit(shape: InputShape): Circuit {
  const key = `${shape.positions} ${shape.stopBits}`;
  const circuit = built.get(key) ?? build(shape);
  built.delete(key);
  built.set(key, circuit);
  for (const oldest of [...built.keys()].slice(0, -KEPT)) built.delete(oldest);
  return circuit;
}
