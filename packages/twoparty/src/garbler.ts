import { concatBytes } from '@pn/core';
import type { Transport } from '@pn/core/internal';
import { type Circuit, garble, LABEL_BYTES } from '@pn/garble';
import { correlatedOtSizes, extensionSizes, offerExtension } from '@pn/ot';
import { greet } from './greeting.js';
import { byGroup } from './groups.js';
import { commitments, receiveOutputs } from './outputs.js';
import { type CheckedArguments, type Inputs, type Outputs, type PartyOptions, runParty } from './party.js';

async function garbler(party: CheckedArguments): Promise<Outputs> {
  const { channel, circuit, random } = party;
  const { id, chosen, transfers } = await greet(party, 'garbler');
  const sizes = extensionSizes(transfers);

  const offered = offerExtension(transfers, { context: id, random });
  channel.send('OT offer', offered.offer);
  const [announcement] = await channel.receive('OT offer', sizes.announcement);
  offered.anticipate(announcement);
  const [matrix] = await channel.receive('OT matrix', sizes.matrix);
  const challenged = offered.challenge(matrix);
  channel.send('OT challenge', challenged.challenge);
  const [proof, request] = await channel.receive(
    'choice',
    sizes.proof,
    correlatedOtSizes.requestBytes(transfers),
  );
  const sender = challenged.verify(proof);

  let corrections: Uint8Array = new Uint8Array();
  const garbling = garble(circuit, {
    context: id,
    random,
    known: Object.fromEntries(party.inputs),
    supplyLabels(offset) {
      const differences = concatBytes(new Array<Uint8Array>(transfers).fill(offset));
      const { response, zeros } = sender.answerCorrelated(request, differences, LABEL_BYTES);
      corrections = response;
      return byGroup(chosen, zeros, LABEL_BYTES);
    },
  });
  channel.send('circuit', corrections, garbling.bytes, ...commitments(party, id, garbling));
  return party.reveal === 'both' ? receiveOutputs(party, garbling) : {};
}

/**
 * Computes a circuit with the party that calls `runEvaluator`, as the one that garbles. It resolves to the outputs, or to
 * none if only the evaluator learns them, and leaves the transport open. Its inputs are safe from any evaluator.
 *
 * @example
 * const { richer } = await runGarbler(transport, circuit, { alice: toExactBits(5_000_000_000, 64) });
 * @throws PnError `bad-input` for a wrong argument, `bad-message` if the other party has another circuit or other options
 * or fails a check, `unsupported` if it has another version, and `connection` if it hangs up or falls silent. The transport is then closed.
 */
export function runGarbler(
  transport: Transport,
  circuit: Circuit,
  inputs: Inputs,
  options: PartyOptions = {},
): Promise<Outputs> {
  return runParty(garbler, transport, circuit, inputs, options);
}
