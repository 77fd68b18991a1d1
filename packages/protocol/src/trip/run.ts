import { PnError } from '@pn/core';
import type { Channel } from '../wire/channel.js';
import { type Clock, inFixedTime } from './clock.js';
import { checkEnds, type Ends, type Stretch } from './ends.js';
import { type Allowances, allowancesFor, type Delays, sendTime } from './pacing.js';
import type { Findings, TripClient, TripContext } from './suite.js';
import type { TripTerms } from './terms.js';

/** What a caller may hear of a running trip. Whatever these throw is held back until the last round is over. */
export interface RunOptions {
  /** Says nothing of the route. */
  onProgress?(roundsDone: number, rounds: number): void;
  /**
   * Gives the route so far after every round, arrived or not. Whatever the caller or its user then does that the
   * server can see, such as hanging up on arrival, tells the server the route's length. So does a call that
   * overruns its allowance.
   */
  onHops?(stretches: readonly Stretch[]): void;
  /**
   * In a trip with detours, asked at each reset for the current position, or nothing to carry on. It must answer
   * from what it already knows: past its allowance, the delay shows.
   */
  reroute?(soFar: Stretch): Ends | undefined;
  /**
   * The milliseconds that those two may take. The default is 25 for `onHops`, and with detours 250 for it and 500 for
   * `reroute`. A quarter and a half of the server's period are taken where they are longer.
   */
  readonly allowances?: Allowances;
}

/** What a client knows once the last round is over. */
export interface TripResult extends Findings {
  /** One, and one more for each detour taken. */
  readonly stretches: readonly Stretch[];
  readonly bytesUp: number;
  readonly bytesDown: number;
}

/** A trip that is set up. */
export interface Ready<Terms = TripTerms> {
  readonly context: TripContext<Terms>;
  readonly client: TripClient;
  readonly delays: Delays;
  readonly channel: Channel;
  readonly clock: Clock;
  close(): void;
}

/** Runs all the rounds. Each turn leaves a fixed delay after the server's last frame, or after the trip's clock ticks. */
export async function runRounds(ready: Ready, ends: Ends, options: RunOptions): Promise<TripResult> {
  const { context, client, delays, channel, clock } = ready;
  const { graph, parameters } = context;
  const allowances = allowancesFor(parameters, options.allowances);
  const faults: unknown[] = [];
  const guarded = <Result>(call: () => Result): Result | undefined => {
    try {
      return call();
    } catch (fault) {
      faults.push(fault);
      return undefined;
    }
  };

  const reroute = (): Ends | undefined => {
    const [soFar] = stretches().slice(-1);
    const next = options.reroute?.(soFar);
    if (next) checkEnds(next, graph);
    if (next && next.destination !== soFar.destination && !parameters.detours?.newDestination) {
      throw new PnError('bad-input', 'this server allows a new start during a trip, but no new destination');
    }
    return next;
  };
  const { party, stretches } = client.start(ends, () => guarded(reroute));
  const tell = (roundsDone: number) => {
    guarded(() => options.onProgress?.(roundsDone, parameters.rounds));
    guarded(() => options.onHops?.(stretches()));
  };
  // A server that answers at once would time the caller, who has more to do while the route grows.
  const report = (roundsDone: number) =>
    options.onHops ? inFixedTime(allowances.onHops, () => tell(roundsDone), clock) : tell(roundsDone);

  const startedAt = clock.now();
  let heardAt = startedAt;
  let roundsDone = 0;
  let reported = 0;
  let step = party.next([]);
  while (!step.done) {
    const { send, receive, work, completes } = step.value;
    await clock.sleepUntil(sendTime(delays, allowances, work, heardAt, clock.now()));
    channel.send(send);
    if (reported < roundsDone) await report(roundsDone);
    reported = roundsDone;
    const frames = await channel.receive(receive);
    heardAt = clock.now();
    roundsDone = completes ?? roundsDone;
    if (roundsDone === parameters.rounds) {
      // Before the last round's work, so that the time of hanging up does not depend on it.
      ready.close();
    } else if (completes !== undefined && parameters.detours) {
      heardAt = Math.max(heardAt, startedAt + roundsDone * parameters.detours.period);
      await clock.sleepUntil(heardAt);
    }
    step = party.next(frames);
  }
  if (reported < roundsDone) {
    // The last round's work is covered too, since the caller's next trip would show when it ended.
    await clock.sleepUntil(sendTime(delays, allowances, undefined, heardAt, clock.now()));
    await report(roundsDone);
  }
  if (faults.length > 0) throw faults[0];

  return {
    stretches: stretches(),
    ...step.value,
    bytesUp: channel.bytesSent,
    bytesDown: channel.bytesReceived,
  };
}
