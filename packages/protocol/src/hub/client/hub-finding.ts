import { bytesOf, xorBytes } from '@pn/core';
import { evaluate, LABEL_BYTES } from '@pn/garble';
import { KEY_BYTES } from '../../records/record.js';
import { circuitContext } from '../../trip/contexts.js';
import type { TripContext } from '../../trip/suite.js';
import { hubCircuit } from '../circuit.js';
import { bridgeUse, type HubDerivations } from '../derivations.js';
import type { InputShape } from '../inputs.js';
import { splitMessages } from '../messages.js';
import { bridgeBytes, type CircuitOutcome, offerSizes, outcomeBits, stopLabelsAt } from '../outcome.js';

/** Decrypts what came under G, and cuts it into its parts. */
export function openOffer(
  derive: HubDerivations,
  shape: InputShape,
  circuit: Uint8Array,
  secret: Uint32Array,
) {
  const opened = new Uint8Array(circuit);
  derive.cryptCircuit(opened, secret);
  let end = 0;
  const [zeros, ones, bridges, garbled] = offerSizes(shape).map((size) => {
    end += size;
    return opened.subarray(end - size, end);
  });
  return { zeros, ones, bridges, garbled };
}

/** The second exchange: evaluates the circuit, and crosses the hub's bridge. Wrong messages or tags give noise, and no error. */
export function findHub(
  context: TripContext,
  derive: HubDerivations,
  shape: InputShape,
  { messages, tags, circuit }: { messages: Uint8Array; tags: readonly Uint32Array[]; circuit: Uint8Array },
): CircuitOutcome {
  const split = splitMessages(messages, tags);
  const labels = bytesOf(split.labels);
  const { zeros, ones, bridges, garbled } = openOffer(derive, shape, circuit, split.secret);
  const outcome = { bits: new Uint8Array(outcomeBits(shape)), padKeys: new Uint8Array(zeros.length) };

  /** Takes the outcome's bits from `first` on, and opens their pad keys. No branch depends on a bit. */
  function learn(first: number, bits: Uint8Array, ownLabels: Uint8Array): void {
    const from = first * KEY_BYTES;
    const sealed = zeros.slice(from, from + bits.length * KEY_BYTES).map((zero, at) => {
      const mask = -bits[Math.floor(at / KEY_BYTES)] | 0;
      return zero ^ ((zero ^ ones[from + at]) & mask);
    });
    outcome.bits.set(bits, first);
    outcome.padKeys.set(derive.sealPadKeys(sealed, ownLabels, first), from);
  }

  const outputs = evaluate(hubCircuit(shape), garbled, { labels }, { context: circuitContext(context, 0) });
  learn(2 * shape.stopBits, outputs.bits.hub, outputs.labels.hub);

  const { number, pad } = derive.padOf(bridgeUse(shape), outcome);
  const hub = number % shape.positions;
  const bridge = bridges.subarray(hub * bridgeBytes(shape), (hub + 1) * bridgeBytes(shape));
  const stopLabels = xorBytes(stopLabelsAt(shape, labels, hub), xorBytes(bridge, bytesOf(pad)));
  learn(
    0,
    Uint8Array.from({ length: 2 * shape.stopBits }, (_, bit) => stopLabels[bit * LABEL_BYTES] & 1),
    stopLabels,
  );
  return outcome;
}
