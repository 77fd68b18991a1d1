import { createCipheriv } from 'node:crypto';
import { concatBytes, seededRandom, xorBytes } from '@pn/core';
import { CircuitBuilder, garble } from '@pn/garble';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AND, type Netlist, netlistOf } from '../dist/circuit/circuit.js';
import { type Pass, runGates, sharedKernel } from '../dist/garbling/half-gates.js';
import { anyCase } from './circuits.js';

const ZERO = new Uint8Array(16);
const sum = (...blocks: Uint8Array[]) => blocks.reduce((a, b) => xorBytes(a, b));
const blocksOf = (bytes: Uint8Array) =>
  Array.from({ length: bytes.length / 16 }, (_, i) => bytes.subarray(16 * i, 16 * i + 16));
const ifSelected = (label: Uint8Array, block: Uint8Array) => (label[0] & 1 ? block : ZERO);

/** The gate hash on OpenSSL's AES. */
function hash(label: Uint8Array, firstTweak: Uint8Array, index: number): Uint8Array {
  const key = Buffer.from(firstTweak);
  key.writeBigUInt64LE(BigInt.asUintN(64, key.readBigUInt64LE() + BigInt(index)));
  const low = label.subarray(0, 8);
  const high = label.subarray(8);
  const sigma = concatBytes([high, xorBytes(high, low)]);
  return xorBytes(createCipheriv('aes-128-ecb', key, null).update(sigma), sigma);
}

/** The kernel's plain twin: garbling and evaluation by half-gates. */
function plainGates({ kinds, operands, outputWires }: Netlist, { firstTweak, labels, tables, offset }: Pass) {
  const wires = blocksOf(labels);
  const rows = blocksOf(tables);
  const h = (label: Uint8Array, index: number) => hash(label, firstTweak, index);
  let j = 0;
  kinds.forEach((kind, gate) => {
    const a = wires[operands[2 * gate]];
    const b = wires[operands[2 * gate + 1]];
    if (kind !== AND) {
      wires.push(sum(a, b));
      return;
    }
    if (offset) {
      rows[j].set(sum(h(a, j), h(sum(a, offset), j), ifSelected(b, offset)));
      rows[j + 1].set(sum(h(b, j + 1), h(sum(b, offset), j + 1), a));
    }
    wires.push(sum(h(a, j), ifSelected(a, rows[j]), h(b, j + 1), ifSelected(b, sum(rows[j + 1], a))));
    j += 2;
  });
  return concatBytes(Array.from(outputWires, (wire) => wires[wire]));
}

function oneGate() {
  const builder = new CircuitBuilder();
  const [a, b] = builder.input('in', 2);
  builder.output('out', [builder.and(a, b)]);
  return builder.build();
}

test('the gate hash is built on AES-128, for every byte value in label and key', () => {
  const netlist = netlistOf(oneGate());
  for (let byte = 0; byte < 256; byte++) {
    // With all ones in the tweak, its counter wraps.
    const firstTweak = new Uint8Array(16).fill(byte);
    const label = new Uint8Array(16).fill(255 - byte);
    const offset = seededRandom(byte)(16);
    const tables = new Uint8Array(32);
    runGates(netlist, { firstTweak, labels: concatBytes([ZERO, ZERO, ZERO, label]), tables, offset });
    expect(tables.subarray(16)).toEqual(
      sum(hash(label, firstTweak, 1), hash(sum(label, offset), firstTweak, 1)),
    );
  }
});

test('the kernel agrees with its plain twin, for both parties, on any bytes', () => {
  fc.assert(
    fc.property(anyCase, fc.nat(), fc.boolean(), ({ circuit }, seed, garbling) => {
      const netlist = netlistOf(circuit);
      const [ours, twin] = [runGates, plainGates].map((run) => {
        const random = seededRandom(seed);
        const pass = {
          firstTweak: random(16),
          labels: random(16 * netlist.inputs.end),
          tables: random(32 * circuit.andGates),
          offset: garbling ? random(16) : undefined,
        };
        return { labels: run(netlist, pass), tables: pass.tables };
      });
      expect(ours).toEqual(twin);
    }),
    { numRuns: 300 },
  );
});

test("neither a label nor the offset stays in the kernel's memory", () => {
  const { inputLabels, outputLabels } = garble(oneGate());
  const zero = outputLabels('out', [0]);
  const one = outputLabels('out', [1]);
  const secrets = [...blocksOf(inputLabels('in', [0, 0])), zero, one, sum(zero, one)];
  const memory = Buffer.from(sharedKernel().memory.buffer);
  expect(secrets.filter((secret) => memory.includes(secret))).toEqual([]);
});
