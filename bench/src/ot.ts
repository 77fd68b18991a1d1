import { systemRandom } from '@pn/core';
import {
  acceptExtension,
  chooseKey,
  dealOts,
  hazayLindellReceiver,
  hazayLindellSender,
  keyTransfers,
  type OtReceiver,
  type OtSender,
  offerExtension,
  offerKeys,
} from '@pn/ot';
import { cpuMs } from './timing.js';

/** Milliseconds of CPU time that each party spends. */
export interface PartyTimes {
  senderMs: number;
  receiverMs: number;
}

/** What oblivious transfer costs. Each figure is from the median of five runs, after one to warm up. */
export interface OtFigures {
  /** A set-up that makes no transfers: the 128 base OTs. */
  baseOts: PartyTimes;
  /** The base OTs, extension and check for a trip of 500 rounds of 62 transfers. */
  tripSetup: PartyTimes;
  /** 62 extended transfers of 36 bytes: a round of `lean`. */
  extendedRound: PartyTimes;
  /** 2^22 transfers of chosen 16-byte messages, with the base OTs, the extension and its check. */
  bulk: PartyTimes & {
    /** With both parties taking turns on one core. */
    perSecond: number;
    /** The same, less the fixed cost of the base OTs. */
    perSecondAfterBaseOts: number;
    /** What the slower party does on its own core. */
    perSecondEachParty: number;
  };
  oneOf7500Keys: PartyTimes;
  oneOf100000Keys: PartyTimes;
  /** 122 Hazay–Lindell transfers of 16 bytes: a round of `ndss16`. */
  hazayLindellRound: PartyTimes;
}

interface Pair {
  sender: OtSender;
  receiver: OtReceiver;
}

/** Runs a step and charges its time to one party. */
type Charge = <Result>(party: keyof PartyTimes, step: () => Result) => Result;

const RUNS = 5;
const BULK_COUNT = 2 ** 22;
const BULK_BATCH = 2 ** 12;

const freshOptions = () => ({ context: systemRandom(32) });
const totalMs = ({ senderMs, receiverMs }: PartyTimes) => senderMs + receiverMs;

/** The times of `job`, divided by the `repeats` that it holds. */
function measure(job: (charge: Charge) => void, repeats = 1): PartyTimes {
  const runs = Array.from({ length: 1 + RUNS }, () => {
    const times = { senderMs: 0, receiverMs: 0 };
    job((party, step) => {
      const before = cpuMs();
      const result = step();
      times[party] += (cpuMs() - before) / repeats;
      return result;
    });
    return times;
  });
  return runs.slice(1).sort((a, b) => totalMs(a) - totalMs(b))[RUNS >> 1];
}

function extend(charge: Charge, count: number): Pair {
  const options = freshOptions();
  const offered = charge('senderMs', () => offerExtension(count, options));
  const accepted = charge('receiverMs', () => acceptExtension(offered.offer, count, options));
  const challenged = charge('senderMs', () => offered.challenge(accepted.matrix));
  const { proof, receiver } = charge('receiverMs', () => accepted.prove(challenged.challenge));
  return { sender: charge('senderMs', () => challenged.verify(proof)), receiver };
}

function confirm(opened: Uint8Array, expected: Uint8Array): void {
  if (Buffer.compare(opened, expected) !== 0) throw new Error('a timed transfer gave the wrong message');
}

function transfer(charge: Charge, pair: Pair, batches: number, count: number, messageBytes: number): void {
  const bits = systemRandom(count).map((byte) => byte & 1);
  const zeros = systemRandom(count * messageBytes);
  const ones = systemRandom(count * messageBytes);
  const expected = zeros.map((byte, at) => (bits[Math.floor(at / messageBytes)] ? ones[at] : byte));
  for (let batch = 0; batch < batches; batch++) {
    const choice = charge('receiverMs', () => pair.receiver.choose(bits, messageBytes));
    const response = charge('senderMs', () => pair.sender.answer(choice.request, zeros, ones, messageBytes));
    confirm(
      charge('receiverMs', () => choice.open(response)),
      expected,
    );
  }
}

function transferKey(charge: Charge, n: number): void {
  const options = freshOptions();
  const { sender, receiver } = dealOts(keyTransfers(n));
  const choice = charge('receiverMs', () => chooseKey(receiver, n, n - 1, options));
  const { response, keys } = charge('senderMs', () => offerKeys(sender, choice.request, n, options));
  confirm(
    charge('receiverMs', () => choice.open(response)),
    keys.subarray(-16),
  );
}

/** Measures @pn/ot on one core, and checks every message that it times. */
export function benchOt(): OtFigures {
  const options = freshOptions();
  const { setup, receiver } = hazayLindellReceiver(options);
  const direct = { sender: hazayLindellSender(setup, options), receiver };
  const baseOts = measure((charge) => extend(charge, 0));
  const bulk = measure((charge) =>
    transfer(charge, extend(charge, BULK_COUNT), BULK_COUNT / BULK_BATCH, BULK_BATCH, 16),
  );
  return {
    baseOts,
    tripSetup: measure((charge) => extend(charge, 500 * 62)),
    extendedRound: measure((charge) => transfer(charge, dealOts(500 * 62), 500, 62, 36), 500),
    bulk: {
      ...bulk,
      perSecond: (1000 * BULK_COUNT) / totalMs(bulk),
      perSecondAfterBaseOts: (1000 * BULK_COUNT) / (totalMs(bulk) - totalMs(baseOts)),
      perSecondEachParty: (1000 * BULK_COUNT) / Math.max(bulk.senderMs, bulk.receiverMs),
    },
    oneOf7500Keys: measure((charge) => transferKey(charge, 7500)),
    oneOf100000Keys: measure((charge) => transferKey(charge, 100_000)),
    hazayLindellRound: measure((charge) => transfer(charge, direct, 1, 122, 16)),
  };
}
