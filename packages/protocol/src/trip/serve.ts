import { PnError, printable, type Random } from '@pn/core';
import { checkedRandom, type Transport } from '@pn/core/internal';
import { type PirScheme, ringPir } from '@pn/pir';
import { Channel } from '../wire/channel.js';
import { refusalFrame } from '../wire/frames.js';
import { type Hello, NONCE_BYTES, readHello, tripId, welcomeFrame } from '../wire/handshake.js';
import { type Clock, systemClock } from './clock.js';
import type { TripSuite } from './suite.js';
import type { TripMap, TripTerms } from './terms.js';

/** What a server needs for one trip, whatever the suite. */
export interface ServerOptions {
  readonly map: TripMap;
  /** The PIR scheme of a name, if it is offered. The default offers ring PIR. */
  pir?(name: string): PirScheme | undefined | Promise<PirScheme | undefined>;
  /** Milliseconds to wait for each of the client's frames. The default is 30 s. */
  readonly patience?: number;
  /** Called after each round with the milliseconds of work it took, but not for the first of `lean` or `ndss16`. */
  onRound?(milliseconds: number): void;
  readonly random?: Random;
  readonly clock?: Clock;
}

/** Serves one trip of one of `suites`, each of which finds what it needs in `options`. */
export async function serveWith<Options extends ServerOptions>(
  suites: readonly TripSuite<TripTerms, Options>[],
  transport: Transport,
  options: Options,
): Promise<void> {
  try {
    await serve(suites, new Channel(transport, options.patience ?? 30_000), options);
  } catch (error) {
    transport.send(refusalFrame(error));
    throw error;
  } finally {
    transport.close();
  }
}

/** The suite and the PIR that a client asks for, if both are offered. */
async function choose<Suite extends TripSuite>(
  hello: Hello,
  suites: readonly Suite[],
  options: ServerOptions,
) {
  const quoted = (name: string) => `"${printable(name.slice(0, 40))}"`;
  const suite = suites.find(({ name }) => name === hello.suite);
  if (!suite) {
    const names = suites.map(({ name }) => name).join(' and ');
    throw new PnError('unsupported', `it does not offer the suite ${quoted(hello.suite)}, only ${names}`);
  }
  const pir = options.pir ? await options.pir(hello.pir) : [ringPir].find(({ name }) => name === hello.pir);
  if (!pir || !suite.worksWith(pir)) {
    throw new PnError(
      'unsupported',
      `it does not offer the PIR ${quoted(hello.pir)} with the suite ${suite.name}`,
    );
  }
  return { suite, request: { pir, features: hello.features } };
}

async function serve<Options extends ServerOptions>(
  suites: readonly TripSuite<TripTerms, Options>[],
  channel: Channel,
  options: Options,
): Promise<void> {
  const { map, clock = systemClock } = options;
  const random = checkedRandom(options.random);
  const hello = await channel.nextFrame();
  const { suite, request } = await choose(readHello(hello), suites, options);
  const { parameters, firstTimedRound, setUp } = suite.openServer(options, map, request);
  const welcome = welcomeFrame({ mapHash: map.hash, parameters, nonce: random(NONCE_BYTES) }, suite.terms);
  channel.send([welcome]);

  const period = parameters.detours?.period ?? 0;
  // Before a reset the client waits for the clock's tick, and then half a period for its position.
  channel.patience += 1.5 * period;
  const party = await channel.run(
    setUp({ id: tripId(hello, welcome), graph: map.graph, parameters, random }),
  );
  let input: Uint8Array[][] = [];
  let worked = 0;
  let firstRoundAt: number | undefined;
  for (;;) {
    const began = clock.now();
    const { done, value: exchange } = party.next(input);
    if (done) return;
    if (exchange.wait) await exchange.wait;
    worked += clock.now() - began;
    if (exchange.completes !== undefined) {
      // Holds back a client that runs more than a round ahead of the trip's clock.
      firstRoundAt ??= began;
      if (period > 0) await clock.sleepUntil(firstRoundAt + (exchange.completes - 2) * period);
      if (exchange.completes >= firstTimedRound) options.onRound?.(worked);
      worked = 0;
    }
    channel.send(exchange.send);
    input = await channel.receive(exchange.receive);
  }
}
