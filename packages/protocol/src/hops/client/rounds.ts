import { wordsOf } from '@pn/core';
import { chooseKey } from '@pn/ot';
import type { PirClient, PirQuery } from '@pn/pir';
import type { RecordCipher } from '../../records/record.js';
import { keyOptions } from '../../trip/contexts.js';
import type { Ends } from '../../trip/ends.js';
import type { LegStamp } from '../../trip/suite.js';
import { frame, type Party } from '../../wire/frames.js';
import type { Layout } from '../layout.js';
import type { RoundPlan } from '../parameters.js';
import type { SuiteClient } from '../suite.js';
import type { Walk } from './walk.js';

/** The client's secrets for a trip. */
export interface ClientSecrets {
  readonly suite: SuiteClient;
  readonly pir: PirClient;
}

/** A query on its way, for a block of source records. */
interface PendingQuery {
  readonly frame: Uint8Array;
  readonly block: number;
  readonly query: PirQuery;
}

/**
 * The client's rounds. The frames that it sends and waits for follow from the schedule alone, and nothing in it can
 * fail, so neither the route nor the server's answers show in what it does. `reroute` is asked at each reset.
 */
export function* clientParty(
  layout: Layout,
  schedule: readonly RoundPlan[],
  secrets: ClientSecrets,
  walk: Walk,
  reroute: () => Ends | undefined,
): Party<LegStamp[]> {
  const holdings = new Holdings(layout, secrets, walk);
  let ahead: { fetch: PendingQuery; answers: Uint8Array[] } | undefined;

  for (const [index, plan] of schedule.entries()) {
    const { fetch, answers } = ahead ?? (yield* fetchRecords(layout, holdings, walk, plan, reroute));
    const round = secrets.suite.round({ plan, ...holdings.open(plan, fetch, answers) });
    const choice = secrets.suite.ot.choose(round.choices, layout.sizes.messageBytes);

    // Whichever exit this round gives, the next record is in the block that holds all of them.
    const next = schedule.at(index + 1);
    const early = layout.suite.looksAhead && next && !next.picksSource ? next : undefined;
    const nextFetch = early && holdings.fetch(early, layout.blocks.ahead[walk.state]);
    const [[response, circuit], nextAnswers] = yield {
      send: [frame('choice', choice.request), ...(nextFetch ? [nextFetch.frame] : [])],
      receive: [layout.labels(), ...(early ? [layout.records(early)] : [])],
      work: plan.offset === 0 ? 'leg' : 'choice',
      completes: index + 1,
    };
    ahead = nextFetch && { fetch: nextFetch, answers: nextAnswers };

    const { exit, nextKey } = round.finish(choice.open(response), circuit);
    holdings.sourceKey = nextKey;
    walk.take(exit);
  }
  return holdings.legs;
}

/** A round trip for the records of the state that the client is in, and for its keys if the round picks them. */
function* fetchRecords(
  layout: Layout,
  holdings: Holdings,
  walk: Walk,
  plan: RoundPlan,
  reroute: () => Ends | undefined,
): Party<{ fetch: PendingQuery; answers: Uint8Array[] }> {
  const ends = plan.picksSource && plan.round > 0 ? reroute() : undefined;
  if (ends) walk.restart(ends);
  const keys = plan.picksSource ? holdings.chooseKeys(plan) : undefined;
  const fetch = holdings.fetch(plan, layout.blocks.holding[walk.state]);
  const frames = yield {
    send: [...(keys ? [keys.frame] : []), fetch.frame],
    receive: [...(keys ? [layout.keys(plan)] : []), layout.records(plan)],
    work: !keys ? 'fetch' : plan.round === 0 ? 'start' : 'reset',
  };
  keys?.open(frames[0]);
  return { fetch, answers: frames[frames.length - 1] };
}

/** The one source key, one destination key and one destination record that the client holds at any time. */
class Holdings {
  sourceKey: Uint8Array = new Uint8Array();
  readonly legs: LegStamp[] = [];
  readonly #cipher: RecordCipher;
  #destinationKey: Uint8Array = new Uint8Array();
  #destinationQuery: PirQuery | undefined;
  #destinationRecord: Uint8Array = new Uint8Array();

  constructor(
    private readonly layout: Layout,
    private readonly secrets: ClientSecrets,
    private readonly walk: Walk,
  ) {
    this.#cipher = layout.suite.cipher(layout.context);
  }

  chooseKeys({ round, picksDestination }: RoundPlan): { frame: Uint8Array; open(parts: Uint8Array[]): void } {
    const { context } = this.layout;
    const { ot } = this.secrets.suite;
    const source = chooseKey(ot, context.graph.states, this.walk.state, keyOptions(context, 'source', round));
    const options = keyOptions(context, 'destination', round);
    const destination =
      picksDestination && chooseKey(ot, context.graph.junctions, this.walk.destination, options);
    return {
      frame: frame('key-choice', source.request, ...(destination ? [destination.request] : [])),
      open: (parts) => {
        this.sourceKey = source.open(parts[0]);
        if (destination) this.#destinationKey = destination.open(parts[1]);
      },
    };
  }

  fetch(plan: RoundPlan, block: number): PendingQuery {
    const query = this.secrets.pir.query(this.layout.sources, block);
    if (!this.layout.queriesDestination(plan)) return { frame: frame('fetch', query.bytes), block, query };
    this.#destinationQuery = this.secrets.pir.query(this.layout.destinations, this.walk.destination);
    return { frame: frame('fetch', query.bytes, this.#destinationQuery.bytes), block, query };
  }

  open({ round, offset }: RoundPlan, fetch: PendingQuery, answers: readonly Uint8Array[]) {
    const { state, destination } = this.walk;
    if (offset === 0 && this.#destinationQuery) {
      const target = this.#destinationQuery.decode(answers[1]);
      const place = { side: 'destination', round, first: destination } as const;
      this.#cipher({ target, stride: target.length }, this.#destinationKey, place);
      this.#destinationRecord = target;
      const [version, updatedAt] = wordsOf(answers[2]);
      this.legs.push({ firstRound: round, version, updatedAt });
    }

    // A client that stood still may not be in the block. It then decrypts some other record to garbage.
    const { capacity, members } = this.layout.blocks;
    const stride = this.layout.sizes.sourceBytes;
    const place = Math.max(
      0,
      members.subarray(fetch.block * capacity, (fetch.block + 1) * capacity).indexOf(state),
    );
    const sourceRecord = fetch.query.decode(answers[0]).slice(place * stride, (place + 1) * stride);
    this.#cipher({ target: sourceRecord, stride }, this.sourceKey, { side: 'source', round, first: state });
    return { state, destination, sourceRecord, destinationRecord: this.#destinationRecord };
  }
}
