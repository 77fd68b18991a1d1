import { ByteWriter } from '@pn/core';
import { offerKeys } from '@pn/ot';
import type { PirServer, RecordSource } from '@pn/pir';
import { KEY_BYTES } from '../../records/record.js';
import { keyOptions } from '../../trip/contexts.js';
import { setUpPirServer } from '../../trip/set-up.js';
import { frame, type Party } from '../../wire/frames.js';
import type { Layout } from '../layout.js';
import type { RoundPlan } from '../parameters.js';
import type { ServerLeg, ServerRound, SuiteServer } from '../suite.js';
import { fits, type Tables, withRank } from '../tables.js';
import { Databases } from './databases.js';

/** A round that waits only for the client's query. */
interface Prepared {
  readonly secrets: ServerRound;
  readonly sources: RecordSource;
  /** Where a leg opens: the rest of the `records` frame. */
  readonly legParts?: () => Uint8Array[];
}

export function* setUpHopServer(layout: Layout, first: Tables, newest: () => Tables): Party<Party<void>> {
  const secrets = yield* layout.suite.setUpServer(layout.context, layout.transfers(layout.schedule()));
  const { pir } = yield* setUpPirServer(layout.pir, layout.shapes);
  return serverParty(layout, secrets, new RoundMaker(layout, secrets, pir, first, newest));
}

/** The server's rounds. It never branches on anything that the client sends. */
function* serverParty(layout: Layout, secrets: SuiteServer, rounds: RoundMaker): Party<void> {
  const schedule = layout.schedule();
  let prepared: Prepared | undefined;
  for (const plan of schedule) {
    if (plan.picksSource) {
      const [requests] = yield { receive: [layout.keyChoice(plan)] };
      yield { send: [frame('keys', ...rounds.offerKeys(plan, requests))] };
    }
    const current = prepared ?? rounds.prepare(plan);
    const [queries] = yield { receive: [layout.fetch(plan)] };
    yield { send: [frame('records', ...rounds.answer(current, queries))] };

    // The next round's records are made while the client thinks, unless their keys are yet to be drawn.
    const next = schedule.at(plan.round + 1);
    prepared = next && !next.picksSource ? rounds.prepare(next) : undefined;

    const [[request]] = yield { receive: [layout.choice()] };
    const { zeros, ones, circuit } = current.secrets;
    const response = secrets.ot.answer(request, zeros, ones, layout.sizes.messageBytes);
    yield { send: [frame('labels', response, circuit)], completes: plan.round + 1 };
  }
}

/** The keys, tables and queries that pass from one round to the next. */
class RoundMaker {
  readonly #databases: Databases;
  #sourceKeys: Uint8Array = new Uint8Array();
  #destinationKeys: Uint8Array = new Uint8Array();
  #destinationQuery: Uint8Array = new Uint8Array();
  #leg: ServerLeg | undefined;

  constructor(
    private readonly layout: Layout,
    private readonly secrets: SuiteServer,
    private readonly pir: PirServer,
    private tables: Tables,
    private readonly newest: () => Tables,
  ) {
    this.#databases = new Databases(layout);
  }

  /** Replaces every key. Those sealed in the round before a reset are thereby random bytes that open nothing. */
  offerKeys(plan: RoundPlan, requests: readonly Uint8Array[]): Uint8Array[] {
    const { context } = this.layout;
    const { ot } = this.secrets;
    const source = offerKeys(
      ot,
      requests[0],
      context.graph.states,
      keyOptions(context, 'source', plan.round),
    );
    this.#sourceKeys = source.keys;
    if (!plan.picksDestination) return [source.response];
    const options = keyOptions(context, 'destination', plan.round);
    const destination = offerKeys(ot, requests[1], context.graph.junctions, options);
    this.#destinationKeys = destination.keys;
    return [source.response, destination.response];
  }

  prepare(plan: RoundPlan): Prepared {
    const { graph, random } = this.layout.context;
    const opened = plan.offset === 0 || !this.#leg ? this.#openLeg(plan) : { leg: this.#leg };
    const nextKeys = random(graph.states * KEY_BYTES);
    const secrets = opened.leg.round(plan, nextKeys);
    const sources = this.#databases.sources(secrets, this.#sourceKeys, plan.round);
    this.#sourceKeys = nextKeys;
    return { secrets, sources, legParts: opened.parts };
  }

  answer({ sources, legParts }: Prepared, queries: readonly Uint8Array[]): Uint8Array[] {
    if (queries.length > 1) this.#destinationQuery = queries[1];
    return [this.pir.answer(this.layout.sources, queries[0], sources), ...(legParts?.() ?? [])];
  }

  #openLeg(plan: RoundPlan): { leg: ServerLeg; parts?: () => Uint8Array[] } {
    const { parameters } = this.layout.context;
    const newest = this.newest();
    if (fits(newest, parameters, plan.round)) this.tables = newest;
    const leg = this.secrets.leg(withRank(this.tables, parameters.rank));
    this.#leg = leg;
    const stamp = new ByteWriter().u32(this.tables.version).u32(this.tables.updatedAt).finish();
    const database = this.#databases.destinations(leg, this.#destinationKeys, plan.round);
    const parts = () => [this.pir.answer(this.layout.destinations, this.#destinationQuery, database), stamp];
    if (this.layout.queriesDestination(plan)) return { leg, parts };
    const early = parts();
    return { leg, parts: () => early };
  }
}
