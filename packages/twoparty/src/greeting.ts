// Both parties first say what they mean to compute, before any input is used, and each checks the other's word.
import { equalBytes, labelledHash, PnError } from '@pn/core';
import type { Group } from '@pn/garble';
import { VERSION } from './channel.js';
import { wiresIn } from './groups.js';
import type { CheckedArguments } from './party.js';

const NONCE_BYTES = 16;

const hash = /* @__PURE__ */ labelledHash('pn/twoparty/greeting/v1');

/** What the parties have agreed. */
export interface Session {
  /** Fresh from both parties. The OTs and the garbling are bound to it. */
  readonly id: Uint8Array;
  /** The evaluator's input groups, and their wires in all. */
  readonly chosen: readonly Group[];
  readonly transfers: number;
}

export async function greet(party: CheckedArguments, role: 'garbler' | 'evaluator'): Promise<Session> {
  const { channel, circuit, inputs } = party;
  const isGarbler = role === 'garbler';
  const isChosen = ({ name }: Group) => inputs.has(name) !== isGarbler;
  const terms: [Uint8Array, string][] = [
    [party.circuitHash, 'the other party holds a different circuit'],
    [
      hash(Uint8Array.from(circuit.inputs, (group) => Number(isChosen(group)))),
      'each input must be given by exactly one party',
    ],
    [Uint8Array.of(Number(party.reveal === 'both')), 'the parties differ on who learns the outputs'],
    [hash(party.context), 'the other party has a different context'],
  ];
  const nonce = party.random(NONCE_BYTES);
  const own = [Uint8Array.of(VERSION, Number(isGarbler)), nonce, ...terms.map(([term]) => term)];
  channel.send('greeting', ...own);

  const theirs = await channel.receive('greeting', ...own.map(({ length }) => length));
  const [head, , ...theirTerms] = theirs;
  if (head[1] !== Number(!isGarbler))
    throw new PnError('bad-message', `both parties are the ${role}; one must garble and the other evaluate`);
  for (const [i, [term, complaint]] of terms.entries())
    if (!equalBytes(term, theirTerms[i])) throw new PnError('bad-message', complaint);

  const chosen = circuit.inputs.filter(isChosen);
  const id = isGarbler ? hash(...own, ...theirs) : hash(...theirs, ...own);
  return { id, chosen, transfers: wiresIn(chosen) };
}
