import { check, is } from '@pn/core/internal';
import { field61 } from '@pn/field';
import {
  addMersenne,
  type Circuit,
  CircuitBuilder,
  equal,
  greaterThan,
  multiplex,
  multiplyMersenne,
} from '@pn/garble';
import { KEY_BYTES } from '../../records/record.js';

const KEY_BITS = 8 * KEY_BYTES;

/** For each axis γ, δ and the PRF keys of bit 0 and bit 1. */
export const SERVER_BITS = 2 * (2 * field61.bits + 2 * KEY_BITS);

export const junctionBits = (junctions: number): number => Math.max(1, Math.ceil(Math.log2(junctions)));

/**
 * The paper's neighbour-computation function g. Its inputs are `z` (both axes), `server`, `s` and `t`. Its ⊥ is
 * `valid` = 0 with every other output 0.
 */
function build(indexBits: number, productBits: number): Circuit {
  const builder = new CircuitBuilder();
  const blinded = builder.input('z', 2 * field61.bits);
  const secrets = builder.input('server', SERVER_BITS);
  let valid = builder.not(equal(builder, builder.input('s', indexBits), builder.input('t', indexBits)));

  const constant = (value: bigint) => builder.constant(value, field61.bits);
  const bound = 2n ** BigInt(productBits);
  const axes = [0, 1].map(() => {
    const z = blinded.splice(0, field61.bits);
    const gamma = secrets.splice(0, field61.bits);
    const delta = secrets.splice(0, field61.bits);
    const keys = [secrets.splice(0, KEY_BITS), secrets.splice(0, KEY_BITS)];
    const product = addMersenne(builder, multiplyMersenne(builder, gamma, z), delta);
    const small = builder.not(greaterThan(builder, product, constant(bound)));
    const negative = greaterThan(builder, product, constant(field61.order - bound - 1n));
    valid = builder.and(valid, builder.or(small, negative));
    const positive = builder.and(small, greaterThan(builder, product, constant(0n)));
    return { positive, key: multiplex(builder, positive, keys[0], keys[1]) };
  });

  builder.output('valid', [valid]);
  builder.output(
    'signs',
    axes.map(({ positive }) => builder.and(valid, positive)),
  );
  builder.output(
    'keys',
    axes.flatMap(({ key }) => key.map((wire) => builder.and(valid, wire))),
  );
  return builder.build();
}

let last: { name: string; circuit: Circuit } | undefined;

/** The circuit for a map of so many junctions, and products within ±2^productBits. */
export function neighbourCircuit(junctions: number, productBits: number): Circuit {
  const name = `${junctionBits(junctions)} ${productBits}`;
  if (last?.name !== name) last = { name, circuit: build(junctionBits(junctions), productBits) };
  return last.circuit;
}

/**
 * The paper's bound R·2^-μ on the chance that a client gets a false z past the range check in any round, as its
 * logarithm to base 2. A false z unblinds to a uniform element, and 2^(τ+1) of about 2^61 pass, so μ = 60 - τ.
 */
export function cheatingBoundLog2(terms: { rounds: number; productBits: number }): number {
  check('terms', terms, is.fields({ rounds: is.count, productBits: is.count }));
  const { rounds, productBits } = terms;
  return Math.log2(rounds) - (field61.bits - 1 - productBits);
}
