import { concatBytes } from '@pn/core';
import type { Transport } from '@pn/core/internal';
import { type Circuit, evaluate, garbledBytes, LABEL_BYTES } from '@pn/garble';
import { announceExtension, correlatedOtSizes, extensionSizes } from '@pn/ot';
import { greet } from './greeting.js';
import { byGroup } from './groups.js';
import { commitmentBytes, sendOutputs } from './outputs.js';
import { type CheckedArguments, type Inputs, type Outputs, type PartyOptions, runParty } from './party.js';

async function evaluator(party: CheckedArguments): Promise<Outputs> {
  const { channel, circuit, inputs, random } = party;
  const { id, chosen, transfers } = await greet(party, 'evaluator');
  const sizes = extensionSizes(transfers);

  const announced = announceExtension(transfers, { context: id, random });
  channel.send('OT offer', announced.announcement);
  const [offer] = await channel.receive('OT offer', sizes.offer);
  const accepted = announced.accept(offer);
  channel.send('OT matrix', accepted.matrix);
  const [challenge] = await channel.receive('OT challenge', sizes.challenge);
  const { proof, receiver } = accepted.prove(challenge);
  const bits = concatBytes(chosen.flatMap(({ name }) => inputs.get(name) ?? []));
  const choice = receiver.chooseCorrelated(bits, LABEL_BYTES);
  channel.send('choice', proof, choice.request);

  const [corrections, garbled, ...committed] = await channel.receive(
    'circuit',
    correlatedOtSizes.responseBytes(transfers, LABEL_BYTES),
    garbledBytes(circuit),
    commitmentBytes(party),
    commitmentBytes(party),
  );
  const labels = byGroup(chosen, choice.open(corrections), LABEL_BYTES);
  const evaluation = evaluate(circuit, garbled, labels, { context: id });
  if (party.reveal === 'both') sendOutputs(party, id, evaluation, committed);
  return evaluation.bits;
}

/**
 * Computes a circuit with the party that calls `runGarbler`, as the one that evaluates. It resolves to the outputs, and
 * leaves the transport open. It trusts the garbler to garble the agreed circuit; the README says what one that does not can learn.
 *
 * @example
 * const { richer } = await runEvaluator(transport, circuit, { bob: toExactBits(1_000_000_000, 64) });
 * @throws PnError `bad-input` for a wrong argument, `bad-message` if the other party has another circuit or other options
 * or fails a check, `unsupported` if it has another version, and `connection` if it hangs up or falls silent. The transport is then closed.
 */
export function runEvaluator(
  transport: Transport,
  circuit: Circuit,
  inputs: Inputs,
  options: PartyOptions = {},
): Promise<Outputs> {
  return runParty(evaluator, transport, circuit, inputs, options);
}
