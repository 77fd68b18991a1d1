import { benchGarble } from './garble.js';
import { benchOt } from './ot.js';
import { benchPaillier } from './pir/paillier.js';
import { benchPir } from './pir/ring.js';
import { figure, type ResultTable } from './table.js';

/** Each primitive alone. `bristol` is the path of a circuit to garble, if there is one. */
export async function benchParts(bristol?: string) {
  const garble = bristol === undefined ? null : benchGarble(bristol);
  return { garble, ot: benchOt(), pir: await benchPir(), paillier: benchPaillier() };
}

export function partsTable({
  pir,
  garble,
  ot,
  paillier,
}: Awaited<ReturnType<typeof benchParts>>): ResultTable {
  const millions = (count: number) => `${figure(count / 1e6)} million`;
  const garbling = garble
    ? [
        `Garbling ${figure(garble.bristol.andGates)} AND gates`,
        `${millions(garble.bristol.garbledAndsPerSecond)} a second`,
      ]
    : ['Garbling', 'not run: name a circuit with --bristol'];
  return {
    title: 'The primitives, on one core',
    rows: [
      ['', 'Ours', 'Beside'],
      [
        'Ring PIR answer, fresh 2.3 MB',
        `${figure(pir.ring.answerMs)} ms`,
        `node-seal, first dimension only: ${figure(pir.sealMs)} ms, ${figure(pir.speedup)} times as long`,
      ],
      [
        `Paillier PIR answer, ${paillier.bits} bits, ${figure(paillier.records)} records`,
        `${figure(paillier.answerMs / 1000)} s`,
        `one exponentiation a record: ${figure(paillier.speedup)} times as long`,
      ],
      [...garbling, 'mpz reports 3.26 million in WebAssembly'],
      [
        'Extended OTs with the check, both parties',
        `${millions(ot.bulk.perSecond)} a second`,
        `Hazay–Lindell: ${figure(122_000 / (ot.hazayLindellRound.senderMs + ot.hazayLindellRound.receiverMs))} a second`,
      ],
      ['… the slower party alone', `${millions(ot.bulk.perSecondEachParty)} a second`, ''],
    ],
  };
}
