import { checkInteger, PnError, printable, type Random } from '@pn/core';
import { check, checkBytes, checkedRandom, is, type Transport } from '@pn/core/internal';
import { type Bits, type Circuit, hashCircuit } from '@pn/garble';
import { Channel } from './channel.js';

/** One party's values, by the names of its input groups. Every other group is the other party's. */
export type Inputs = Readonly<Record<string, Bits>>;

/** The bits of each output group, least significant first. */
export type Outputs = Record<string, Uint8Array>;

/** Options of either party. Both must give the same `reveal` and `context`. */
export interface PartyOptions {
  /** Who learns the outputs. The default is both. */
  readonly reveal?: 'both' | 'evaluator';
  /** Names what the computation is for, such as an auction's lot. It need not be fresh or secret. */
  readonly context?: Uint8Array;
  /** Milliseconds to wait for each of the other party's frames. The default is 30 s. */
  readonly patience?: number;
  readonly random?: Random;
}

/** A party's arguments, checked. */
export interface CheckedArguments extends Required<Omit<PartyOptions, 'patience'>> {
  readonly channel: Channel;
  readonly circuit: Circuit;
  readonly circuitHash: Uint8Array;
  /** A copy, which the caller cannot change under a computation. */
  readonly inputs: ReadonlyMap<string, Uint8Array>;
}

/** A `Map` would be read as empty. */
const plainObject = is.builtIn('Object');

function readInputs(circuit: Circuit, inputs: Inputs): CheckedArguments['inputs'] {
  check('inputs', inputs, plainObject);
  const widths = new Map(circuit.inputs.map(({ name, width }) => [name, width]));
  const entries = Object.entries(inputs).map(([name, value]) => {
    const width = widths.get(name);
    if (!width) throw new PnError('bad-input', `the circuit has no input "${printable(name)}"`);
    const bits = typeof value === 'object' && value?.length === width ? Array.from(value) : [];
    if (bits.length === width && bits.every((bit) => typeof bit === 'number' && (bit & 1) === bit))
      return [name, Uint8Array.from(bits)] as const;
    const subject = `the value of input "${printable(name)}"`;
    throw new PnError('bad-input', `${subject} must be an array of ${width} bits, such as toExactBits gives`);
  });
  return new Map(entries);
}

function readParty(
  transport: Transport,
  circuit: Circuit,
  inputs: Inputs,
  options: PartyOptions,
): CheckedArguments {
  check('options', options, plainObject);
  const { reveal = 'both', context = new Uint8Array(), patience = 30_000 } = options;
  if (reveal !== 'both' && reveal !== 'evaluator')
    throw new PnError('bad-input', 'reveal must be "both" or "evaluator"');
  checkBytes('the context', context);
  return {
    channel: new Channel(transport, checkInteger('the patience', patience, 1, 2 ** 31 - 1)),
    circuit,
    circuitHash: hashCircuit(circuit),
    inputs: readInputs(circuit, inputs),
    reveal,
    context,
    random: checkedRandom(options.random),
  };
}

/** Checks the arguments and runs one side. On any fault it closes the transport, so that the other side need not wait. */
export async function runParty(
  side: (party: CheckedArguments) => Promise<Outputs>,
  ...[transport, ...rest]: Parameters<typeof readParty>
): Promise<Outputs> {
  check('transport', transport, is.methods('send', 'receive', 'close'));
  try {
    return await side(readParty(transport, ...rest));
  } catch (error) {
    try {
      transport.close();
    } catch {
      // The first fault is the one that names the cause.
    }
    throw error;
  }
}
