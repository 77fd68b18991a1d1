import { evaluateTagged, TAG_LENGTH } from '@pn/affine';
import { concatBytes, toBits, xorBytes } from '@pn/core';
import { field31 } from '@pn/field';
import { evaluate } from '@pn/garble';
import { dealOts, type OtReceiver } from '@pn/ot';
import { KEY_BYTES } from '../../records/record.js';
import { circuitContext } from '../../trip/contexts.js';
import { directionKey } from '../directions.js';
import type { ClientRound, HopContext, RoundInput, SuiteClient } from '../suite.js';
import { signCircuit } from './circuit.js';
import { Derivations } from './derivations.js';
import { openGate } from './gate.js';
import { recordFormat } from './records.js';

export function leanClient(context: HopContext, ot: OtReceiver): SuiteClient {
  const format = recordFormat(context.parameters);
  const derive = new Derivations(context);
  /** For each round: the hop's masked time, and what is the mask of the sum so far if the client has arrived. */
  const maskedTimes: number[] = [];
  const sumMasks: number[] = [];

  function round({ plan, state, destination, sourceRecord, destinationRecord }: RoundInput): ClientRound {
    const left = sourceRecord.subarray(0, format.leftBytes);
    const right = destinationRecord.subarray(0, format.rightBytes);
    const { products, tag } = evaluateTagged(format.shape, plan.offset, left, right);

    const linesAt = format.rightBytes + plan.offset * format.lineBytes;
    const there = field31.decode(destinationRecord.subarray(linesAt, linesAt + format.lineBytes));
    const here = field31.decode(sourceRecord.subarray(format.leftBytes, format.sealsAt));
    const rises = here.map((value, i) => field31.subtract(value, there[i]));
    const inverseRun = field31.invert(field31.subtract(context.graph.junctionOf[state], destination));
    const slopes = rises.slice(0, TAG_LENGTH).map((rise) => field31.multiply(rise, inverseRun));
    sumMasks.push(...rises.slice(TAG_LENGTH));

    return {
      choices: concatBytes(products.map((z) => toBits(z, field31.bits))),
      finish(messages, gated) {
        const { labels, secret } = openGate(messages, tag);
        const circuit = derive.gate(plan.round, secret, slopes, gated);
        const outputs = evaluate(
          signCircuit,
          circuit,
          { z: labels },
          { context: circuitContext(context, plan.round) },
        );
        const exit = 2 * outputs.bits.signs[0] + outputs.bits.signs[1];
        const northEast = derive.axisKey(plan.round, 0, outputs.labels.signs);
        const northWest = derive.axisKey(plan.round, 1, outputs.labels.signs);
        const pad = derive.sealPad(directionKey(derive.prf, northEast, northWest, exit));
        const sealAt = format.sealsAt + exit * format.sealBytes;
        const seal = xorBytes(sourceRecord.subarray(sealAt, sealAt + format.sealBytes), pad);
        maskedTimes.push(...field31.decode(seal.subarray(KEY_BYTES)));
        return { exit, nextKey: seal.subarray(0, KEY_BYTES) };
      },
    };
  }

  return {
    ot,
    round,
    liveSeconds(hops) {
      if (hops >= sumMasks.length) return null;
      return field31.subtract(maskedTimes.slice(0, hops).reduce(field31.add, 0), sumMasks[hops]) / 10;
    },
    understudy: (dummy, transfers) => leanClient(dummy, dealOts(transfers, dummy.random).receiver),
  };
}
