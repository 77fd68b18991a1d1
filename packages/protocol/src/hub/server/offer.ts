import { bytesOf, concatBytes, type Random, wordsOf, xorBytes } from '@pn/core';
import { garble, LABEL_BYTES } from '@pn/garble';
import type { CorrelatedOtSender } from '@pn/ot';
import { circuitContext } from '../../trip/contexts.js';
import type { TripContext } from '../../trip/suite.js';
import { hubCircuit } from '../circuit.js';
import { bridgeUse, type HubDerivations, repeatKey } from '../derivations.js';
import { bitsFor, type InputShape } from '../inputs.js';
import type { HubLayout } from '../layout.js';
import { bridgeBytes, stopLabelsAt } from '../outcome.js';
import { answerInputs, type InputAnswer } from './input-labels.js';
import type { LoadedHubTables } from './load.js';
import type { TripSecrets } from './secrets.js';

/** What the server brings to the second exchange. */
export interface OfferParts {
  readonly context: TripContext;
  readonly layout: HubLayout;
  readonly tables: LoadedHubTables;
  readonly secrets: TripSecrets;
  readonly derive: HubDerivations;
  readonly ot: CorrelatedOtSender;
}

/** The outcome's labels of 0 for both stops. The offset's lowest bit is 1, so a label's lowest bit is its value. */
function drawStopLabels(shape: InputShape, random: Random): Uint8Array {
  return random(bridgeBytes(shape)).map((byte, at) => (at % LABEL_BYTES === 0 ? byte & ~1 : byte));
}

function sealBridges({ layout, secrets, derive }: OfferParts, inputZeros: Uint8Array, stopZeros: Uint8Array) {
  const { index } = layout;
  const pads = derive.pads(bridgeUse(index), 0, index.positions, secrets.padKeys);
  const from = wordsOf(
    concatBytes(
      Array.from({ length: index.positions }, (_, position) => stopLabelsAt(index, inputZeros, position)),
    ),
  );
  const to = wordsOf(stopZeros);
  for (let at = 0; at < pads.length; at++) pads[at] ^= from[at] ^ to[at % to.length];
  return bytesOf(pads);
}

/**
 * Answers the client's choice of labels, and then garbles the circuit on the labels that the OTs made. `circuit` holds
 * the parts of `offerSizes`, under H(trip, G).
 */
export function offerCircuit(
  parts: OfferParts,
  choice: Uint8Array,
): { labels: Uint8Array; circuit: Uint8Array } {
  const { context, layout, secrets, derive } = parts;
  const { random } = context;
  const { index } = layout;
  let inputs!: InputAnswer;
  const garbling = garble(hubCircuit(index), {
    context: circuitContext(context, 0),
    random,
    supplyLabels(offset) {
      inputs = answerInputs(parts, choice, offset);
      return { labels: inputs.zeros };
    },
  });

  const stopZeros = drawStopLabels(index, random);
  const stopLabels = [stopZeros, xorBytes(stopZeros, repeatKey(inputs.offset, 2 * index.stopBits))];
  const sealed = secrets.padKeys.map((keys, value) => {
    const hubLabels = garbling.outputLabels('hub', new Uint8Array(bitsFor(index.positions)).fill(value));
    return derive.sealPadKeys(keys, concatBytes([stopLabels[value], hubLabels]));
  });
  const circuit = new Uint8Array(layout.circuit().sizes[0]);
  circuit.set(concatBytes([...sealed, sealBridges(parts, inputs.zeros, stopZeros), garbling.bytes]));
  derive.cryptCircuit(circuit, inputs.secret);
  return { labels: inputs.response, circuit };
}
