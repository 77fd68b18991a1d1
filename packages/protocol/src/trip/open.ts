import { equalBytes, PnError, type Random } from '@pn/core';
import type { Transport } from '@pn/core/internal';
import { check, checkedRandom } from '@pn/core/internal';
import { type PirScheme, ringPir } from '@pn/pir';
import { RUN_OPTIONS } from '../rules.js';
import { Channel } from '../wire/channel.js';
import { throwIfRefusal } from '../wire/frames.js';
import { helloFrame, NONCE_BYTES, readWelcome, tripId } from '../wire/handshake.js';
import { type Clock, systemClock } from './clock.js';
import { checkEnds, type Ends } from './ends.js';
import { rehearse } from './pacing.js';
import { type Ready, type RunOptions, runRounds, type TripResult } from './run.js';
import type { TripSuite, ZoneConsent } from './suite.js';
import { FEATURES, type TripMap, type TripTerms } from './terms.js';

/** What a client asks of a server, whatever the suite. Nothing here depends on the route. */
export interface ClientOptions extends ZoneConsent {
  /** The default is ring PIR. */
  readonly pir?: PirScheme;
  /** For a server that wants one. It lets the server link the trips that share it. */
  readonly token?: string;
  /** Asks for a trip on a fixed clock, in which `reroute` may give new ends. `hub` has none. */
  readonly detours?: boolean;
  /** Whether to ask for the route's total time, which the operator may allow. The default is to ask. */
  readonly arrivalTime?: boolean;
  /** Milliseconds to wait for each of the server's frames. The default is 60 s. */
  readonly patience?: number;
  readonly random?: Random;
  readonly clock?: Clock;
}

/** A trip that is set up and waits for its ends. */
export interface OpenTrip<Terms> {
  readonly parameters: Terms;
  /** The most hops that a route of this trip can have, whatever the server answers. */
  readonly maxHops: number;
  /**
   * Runs the trip, once, and closes the transport. Only a broken frame or a lost connection stops it early. Wrong
   * answers give a result that has not `arrived`: do not then try again unasked, since the server would see it.
   */
  run(ends: Ends, options?: RunOptions): Promise<TripResult>;
  /** Gives the trip up. */
  close(): void;
}

/** Does all of a trip that does not depend on its ends. On a fault it closes the transport. */
export async function openWith<Terms extends TripTerms>(
  suite: TripSuite<Terms>,
  transport: Transport,
  map: TripMap,
  options: ClientOptions,
): Promise<OpenTrip<Terms>> {
  const close = () => transport.close();
  const ready = await setUp(suite, transport, map, options).catch((error: unknown) => {
    close();
    throw error;
  });
  let used = false;
  return {
    parameters: ready.context.parameters,
    maxHops: ready.client.maxHops,
    async run(ends, runOptions = {}) {
      if (used) throw new PnError('bad-input', 'a trip runs only once; open another');
      checkEnds(ends, map.graph);
      check('options', runOptions, RUN_OPTIONS);
      used = true;
      return runRounds(ready, ends, runOptions).finally(close);
    },
    close,
  };
}

async function setUp<Terms extends TripTerms>(
  suite: TripSuite<Terms>,
  transport: Transport,
  map: TripMap,
  options: ClientOptions,
): Promise<Ready<Terms>> {
  const { pir = ringPir, token = '', clock = systemClock } = options;
  const random = checkedRandom(options.random);
  if (!suite.worksWith(pir))
    throw new PnError('bad-input', `the suite ${suite.name} does not run on ${pir.name} PIR`);
  const channel = new Channel(transport, options.patience ?? 60_000, throwIfRefusal);
  const plain = options.arrivalTime === false ? [] : [FEATURES.arrivalTime];
  const features = options.detours ? [FEATURES.detours] : plain;
  suite.checkClient?.(map, { pir, features }, options);
  const hello = helloFrame({ suite: suite.name, pir: pir.name, features, token, nonce: random(NONCE_BYTES) });
  channel.send([hello]);

  const welcome = await channel.nextFrame();
  const { mapHash, parameters } = readWelcome(welcome, suite.terms);
  if (!equalBytes(mapHash, map.hash)) {
    throw new PnError(
      'stale-map',
      "the server's map is not the one that this client holds; download it again",
    );
  }

  const context = { id: tripId(hello, welcome), graph: map.graph, parameters, random };
  const client = await channel.run(suite.openClient(context, map, { pir, features }));
  const delays = rehearse(client, context, clock);
  return { context, client, delays, channel, clock, close: () => transport.close() };
}
