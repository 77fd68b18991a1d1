import { type EncodingTarget, TAG_LENGTH, TaggedEncoder } from '@pn/affine';
import { field31 } from '@pn/field';
import { garble } from '@pn/garble';
import type { OtSender } from '@pn/ot';
import { circuitContext } from '../../trip/contexts.js';
import { directionKeys } from '../directions.js';
import type { HopContext, ServerLeg, SuiteServer } from '../suite.js';
import type { Tables } from '../tables.js';
import { knownInputs, signCircuit } from './circuit.js';
import { Derivations } from './derivations.js';
import { CHOICE_BITS, gateMessages } from './gate.js';
import { type RecordWords, recordFormat, wordView, writeLines } from './records.js';
import { writeSeals } from './seals.js';

function asWords({ target, stride }: EncodingTarget): RecordWords {
  return { words: wordView(target), stride: stride / 4 };
}

export function leanServer(context: HopContext, ot: OtSender): SuiteServer {
  const { graph, parameters, random } = context;
  const format = recordFormat(parameters);
  const derive = new Derivations(context);
  const junctions = Int32Array.from({ length: graph.junctions }, (_, junction) => junction);
  /** e_{r-1}: the mask on the sum of the times so far. */
  let timeMask = 0;

  /** The round's circuit behind its gate, the OT messages that open the gate, and the pad of each direction. */
  function garbleRound(round: number, encoder: TaggedEncoder, offset: number, slopes: Int32Array) {
    const { blinds, tagMask } = encoder.secrets[offset];
    const garbling = garble(signCircuit, {
      context: circuitContext(context, round),
      random,
      known: knownInputs(blinds),
    });
    const labels = [0, 1].map((bit) => garbling.inputLabels('z', new Uint8Array(CHOICE_BITS).fill(bit)));
    const { zeros, ones, secret } = gateMessages(labels, encoder.tagKeys, tagMask, random);
    const outputs = [0, 1].map((bit) => garbling.outputLabels('signs', [bit, bit]));
    const axisKeys = [0, 1].map((axis) => outputs.map((output) => derive.axisKey(round, axis, output)));
    const pads = directionKeys(derive.prf, axisKeys).map((key) => derive.sealPad(key));
    const circuit = derive.gate(round, secret, [...slopes.subarray(0, TAG_LENGTH)], garbling.bytes);
    return { zeros, ones, circuit, pads };
  }

  function leg(tables: Tables): ServerLeg {
    const encoder = new TaggedEncoder(format.shape, tables.sources, tables.destinations, random);
    const draw = () => Int32Array.from(field31.sample(parameters.legRounds * format.lines, random));
    const slopes = draw();
    const offsets = draw();
    return {
      encodeDestinations(first, records) {
        encoder.encodeRight(first, records);
        const xs = junctions.subarray(first, first + records.target.length / records.stride);
        writeLines(asWords(records), format.rightBytes / 4, xs, slopes, offsets);
      },

      round({ round, offset }, nextKeys) {
        const [ownSlopes, ownOffsets] = [slopes, offsets].map((all) =>
          all.slice(offset * format.lines, (offset + 1) * format.lines),
        );
        const { pads, ...messages } = garbleRound(round, encoder, offset, ownSlopes);
        let times = null;
        if (parameters.arrivalTime) {
          const [nextMask] = field31.sample(1, random);
          ownOffsets[TAG_LENGTH] = field31.add(ownOffsets[TAG_LENGTH], timeMask);
          times = { ofExit: tables.exitTimes, mask: field31.subtract(nextMask, timeMask) };
          timeMask = nextMask;
        }
        const sealing = { exits: graph.exits, nextKeys, pads, times };
        return {
          ...messages,
          encodeSources(first, records) {
            encoder.encodeLeft(offset, first, records);
            const xs = graph.junctionOf.subarray(first, first + records.target.length / records.stride);
            writeLines(asWords(records), format.leftBytes / 4, xs, ownSlopes, ownOffsets);
            writeSeals(sealing, asWords(records), format.sealsAt / 4, first, random);
          },
        };
      },
    };
  }

  return { ot, leg };
}
