import { CONSTANT_WIRES, type Netlist, Ports, XOR } from './circuit.js';

/** One bit of a circuit under construction. It means something only to the builder that gave it out. */
export type Wire = number;

/** Twice a node's index, plus 1 if it is negated. */
export type Literal = number;

/** The kind of a node that is no gate: an input bit or the constant. */
export const SOURCE = 2;

/** A circuit under construction. Node 0 is the constant 0, and a gate comes after the nodes that it reads. */
export class CircuitDraft {
  nodes = 1;
  /** Three numbers a node: its kind and its two operands. */
  gates = new Int32Array(3 * 64).fill(SOURCE, 0, 1);
  readonly inputs = new Map<string, readonly Literal[]>();
  readonly outputs = new Map<string, readonly Literal[]>();

  add(kind: number, left: Literal, right: Literal): Literal {
    const at = 3 * this.nodes;
    if (at === this.gates.length) this.#grow();
    this.gates[at] = kind;
    this.gates[at + 1] = left;
    this.gates[at + 2] = right;
    return 2 * this.nodes++;
  }

  #grow(): void {
    const gates = new Int32Array(2 * this.gates.length);
    gates.set(this.gates);
    this.gates = gates;
  }
}

/** Marks each literal that an output depends on. */
function neededLiterals({ nodes, gates }: CircuitDraft, results: readonly Literal[]): Uint8Array {
  const needed = new Uint8Array(2 * nodes);
  for (const literal of results) needed[literal] = 1;
  for (let node = nodes - 1; node > 0; node--) {
    if ((needed[2 * node] | needed[2 * node + 1]) === 0) continue;
    needed[2 * node] = 1;
    needed[gates[3 * node + 1]] = 1;
    needed[gates[3 * node + 2]] = 1;
  }
  return needed;
}

const groupsOf = (side: CircuitDraft['inputs']) =>
  Array.from(side, ([name, { length }]) => ({ name, width: length }));

/** Numbers the wires, drops the gates that no output depends on, and makes a gate of each negation that is read. */
export function compile(draft: CircuitDraft): Netlist {
  const { nodes, gates } = draft;
  const inputs = new Ports('input', groupsOf(draft.inputs), CONSTANT_WIRES);
  const outputs = new Ports('output', groupsOf(draft.outputs), 0);
  const results = [...draft.outputs.values()].flat();
  const needed = neededLiterals(draft, results);
  const kinds = new Uint8Array(2 * nodes);
  const operands = new Uint32Array(4 * nodes);
  const numbers = new Int32Array(2 * nodes).fill(-1);
  const firstGate = inputs.end;
  let count = 0;

  function emit(kind: number, left: number, right: number): number {
    kinds[count] = kind;
    operands[2 * count] = left;
    operands[2 * count + 1] = right;
    return firstGate + count++;
  }

  function numberOf(literal: Literal): number {
    if (numbers[literal] < 0) numbers[literal] = emit(XOR, numbers[literal ^ 1], 1);
    return numbers[literal];
  }

  numbers.set([0, 1]);
  for (let node = 1, input = CONSTANT_WIRES; node < nodes; node++) {
    const kind = gates[3 * node];
    if (kind === SOURCE) numbers[2 * node] = input++;
    else if (needed[2 * node])
      numbers[2 * node] = emit(kind, numberOf(gates[3 * node + 1]), numberOf(gates[3 * node + 2]));
  }
  const outputWires = Uint32Array.from(results, numberOf);
  return {
    inputs,
    outputs,
    kinds: kinds.slice(0, count),
    operands: operands.slice(0, 2 * count),
    outputWires,
  };
}
