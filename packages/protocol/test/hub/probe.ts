// A client that may leave the protocol at any step, and keeps all that it computes.
import { bytesOf, concatBytes, seededRandom, toHex, wordsOf } from '@pn/core';
import { chooseKey } from '@pn/ot';
import { hub } from '@pn/protocol';
import { fetchEnd } from '../../dist/hub/client/end.js';
import { findHub } from '../../dist/hub/client/hub-finding.js';
import { HubDerivations } from '../../dist/hub/derivations.js';
import { indexOf } from '../../dist/hub/index-file.js';
import { layoutOf, MESSAGE_BYTES } from '../../dist/hub/layout.js';
import { outcomeSpan } from '../../dist/hub/outcome.js';
import { endsIn } from '../../dist/hub/scan-layout.js';
import { BOTH, eachSide } from '../../dist/hub/sides.js';
import { keyOptions } from '../../dist/trip/contexts.js';
import { beginOtReceiver, setUpPirClient } from '../../dist/trip/set-up.js';
import { frame } from '../../dist/wire/frames.js';
import { runHubTrip } from './town.js';

const xor = (words, pad) => words.map((word, i) => word ^ pad[i]);
const same = (value) => value;

function* probe(context, layout, ends, cheat, seen) {
  const { fetched = same, keys = same, records = same, bits = same, outcome = same, place = same } = cheat;
  const restOfOt = yield* beginOtReceiver(context, layout.transfers);
  const pir = yield* setUpPirClient(layout.pir, layout.shapes, context.random);
  const ot = yield* restOfOt;
  const derive = new HubDerivations(context);
  const { index, format } = layout;
  const own = [ends.start, ends.destination];
  const read = fetched(own);
  const junctions = [context.graph.junctionOf[own[0]], own[1]];
  const zones = junctions.map(index.zones.zoneOf);
  const scan = layout.between(eachSide((_, i) => zones[i]));
  const scanned = BOTH.map((side) => scan.sides[side]);

  const choices = BOTH.map((side, i) =>
    chooseKey(ot, endsIn(scanned[i]), own[i] - scanned[i].zone.first, keyOptions(context, side, 0)),
  );
  const blocks = [];
  const keeping = {
    query(...asked) {
      const query = pir.query(...asked);
      return { ...query, decode: (answer) => blocks[blocks.push(query.decode(answer)) - 1] };
    },
  };
  const fetches = BOTH.map((side, i) =>
    fetchEnd({ side, end: read[i], layout, scanned: scanned[i], derive, pir: keeping }),
  );
  const [keyParts, answers] = yield {
    send: [
      ...layout.zoneNames().map(() => frame('zones', Uint8Array.from(zones))),
      frame('key-choice', ...choices.map(({ request }) => request)),
      frame('fetch', ...fetches.map(({ query }) => query)),
    ],
    receive: [scan.keys(), scan.records('ends')],
  };
  seen.keys = keys(choices.map((choice, i) => choice.open(keyParts[i])));
  seen.records = records(fetches.map(({ open }, i) => open(answers[i], seen.keys[i])));

  const choice = ot.chooseCorrelated(
    bits(concatBytes(seen.records.map((record) => record.bits))),
    MESSAGE_BYTES,
  );
  const [[response], [circuit]] = yield {
    send: [frame('choice', choice.request)],
    receive: [layout.labels(), layout.circuit()],
  };
  seen.messages = choice.open(response);
  Object.assign(seen, { circuit, derive, context });
  const tags = seen.records.map(({ tag }) => tag);
  seen.outcome = outcome(findHub(context, derive, index, { messages: seen.messages, tags, circuit }));

  seen.sides = BOTH.map((side, i) => {
    const [length, stops, gates] = ['lengths', 'stops', 'gates'].map((name) => index[side][name][read[i]]);
    // The block was decrypted in place.
    const record = wordsOf(blocks[i]).subarray(
      16 * scanned[i].packing.offsetOf[read[i] - scanned[i].zone.first],
    );
    const numberOf = (kind) => {
      const { first, width } = outcomeSpan(side, kind, index);
      return seen.outcome.bits.subarray(first, first + width).reduce((sum, bit, at) => sum + (bit << at), 0);
    };
    /** What the keys in hand make of a number's pad. */
    const pad = (kind, number) => {
      const words = kind === 'local' ? format.localWords + 5 : format.coreWords;
      return derive.pads({ side, kind, shape: index, words }, number, 1, [
        seen.outcome.padKeys,
        seen.outcome.padKeys,
      ]);
    };
    const openLocal = (stop, number = stop) => {
      const opened = xor(pad('local', number), record.subarray(format.slotAt(length, gates, stop)));
      const ticket = opened.slice(format.localWords);
      return {
        slot: opened.slice(0, format.localWords),
        place: ticket[0],
        gateKey: bytesOf(ticket.subarray(1)),
      };
    };
    return { stop: numberOf('local'), hub: numberOf('core'), stops, gates, record, pad, openLocal };
  });

  const places = seen.sides.map(
    ({ stop, hub, openLocal }, i) => place(openLocal(stop).place + hub, i) % scanned[i].core.records,
  );
  const queries = BOTH.map((side, i) => pir.query(scan.sides[side].core, places[i]));
  const [slots] = yield {
    send: [frame('fetch', ...queries.map(({ bytes }) => bytes))],
    receive: [scan.records('core')],
  };
  for (const [i, side] of BOTH.entries()) {
    seen.sides[i].place = places[i];
    seen.sides[i].openCore = (gateKey, number) => {
      const target = derive.openCoreSlot(queries[i].decode(slots[i]), gateKey, side, places[i]);
      return xor(wordsOf(target), seen.sides[i].pad('core', number));
    };
  }
}

/**
 * Runs one trip of that client. Each member of `cheat` may replace one of its values. `isSecret` says whether 16 bytes
 * are among all that the server drew. Trips with one `seed` have the same secrets.
 */
export async function probeTrip(town, ends, cheat = {}, { seed = 0, server, ...options } = {}) {
  const seen = {};
  const drawn = [];
  const draw = seededRandom(`server ${seed}`);
  const random = (length) => drawn[drawn.push(draw(length)) - 1];
  const suite = {
    ...hub,
    *openClient(context, map, { pir }) {
      yield* probe(context, layoutOf(indexOf(map.index, map), context.parameters, pir), ends, cheat, seen);
      throw new Error('the probe is over');
    },
  };
  const trip = await runHubTrip(town, ends, {
    ...options,
    seed,
    client: { suite, nameZones: true, smallestZone: 1 },
    server: { ...server, random },
  });
  if (trip.error.message !== 'the probe is over') throw trip.error;
  const isSecret = (bytes) => drawn.some((each) => Buffer.from(each.buffer).includes(toHex(bytes), 0, 'hex'));
  const { padKeys } = seen.outcome;
  const truePadKeys = Array.from({ length: padKeys.length / 16 }, (_, i) =>
    isSecret(padKeys.subarray(16 * i, 16 * i + 16)),
  );
  return { ...seen, sent: trip.sent, isSecret, padKeysWon: truePadKeys.filter(Boolean).length };
}
