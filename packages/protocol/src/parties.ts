import type { Transport } from '@pn/core/internal';
import { check } from '@pn/core/internal';
import { lean } from './hops/lean/suite.js';
import type { TripParameters } from './hops/parameters.js';
import type { HopSource, Suite } from './hops/suite.js';
import type { HubSource, HubSuite } from './hub/suite.js';
import type { HubTerms } from './hub/terms.js';
import { CLIENT_OPTIONS, SERVER_OPTIONS, TRANSPORT, TRIP_MAP } from './rules.js';
import { type ClientOptions, type OpenTrip, openWith } from './trip/open.js';
import { type ServerOptions, serveWith } from './trip/serve.js';
import type { Extensions, TripMap, TripTerms } from './trip/terms.js';

/** What a client asks of a server. Nothing here depends on the route. */
export interface TripOptions<Chosen extends Suite | HubSuite = Suite> extends ClientOptions {
  /** The default is `lean`. */
  readonly suite?: Chosen;
}

/** The terms of a suite's trips. */
export type TermsOf<Chosen> = Chosen extends HubSuite ? HubTerms : TripParameters;

/** A trip that is set up and waits for its ends. */
export interface Trip<Terms = TripParameters> extends OpenTrip<Terms> {}

/** A party that is refused hangs up, so that the other does not wait for it. */
function checkParty(transport: Transport, checkRest: () => void): void {
  check('transport', transport, TRANSPORT);
  try {
    checkRest();
  } catch (error) {
    transport.close();
    throw error;
  }
}

/**
 * Does all of a trip that does not depend on its ends. On a fault it closes the transport.
 *
 * @example
 * const trip = await openTrip(transport, { graph, hash, index }, { suite: hub });
 * const { stretches } = await trip.run({ start, destination });
 * @throws A `PnError`: `bad-input` for a wrong argument, `stale-map` if the server has another map, `connection`,
 * `bad-message`, or the code of the server's refusal, such as `unsupported`, `denied` or `busy`.
 */
export function openTrip<Chosen extends Suite | HubSuite = Suite>(
  transport: Transport,
  map: TripMap,
  options?: TripOptions<Chosen>,
): Promise<Trip<TermsOf<Chosen>>>;
export async function openTrip(
  transport: Transport,
  map: TripMap,
  options: TripOptions<Suite | HubSuite> = {},
): Promise<Trip<TripTerms>> {
  checkParty(transport, () => {
    check('map', map, TRIP_MAP);
    check('options', options, CLIENT_OPTIONS);
  });
  return openWith<TripTerms>(options.suite ?? lean, transport, map, options);
}

/** What the operator allows. */
export interface Offer extends Extensions, Required<Pick<ServerOptions, 'pir'>> {
  readonly suites: readonly Suite[];
}

/** One trip's map and tables, and what the operator allows on them. */
export interface ServeTripOptions extends ServerOptions, HopSource, HubSource {
  readonly suites?: readonly (Suite | HubSuite)[];
}

/**
 * Serves one trip and closes the transport. By default it offers `lean` with ring PIR. On a fault it sends the
 * client a refusal, and rejects.
 *
 * @example
 * await serveTrip(transport, { map: { graph, hash }, tables: () => tables });
 * @throws A `PnError`: `bad-input` for a wrong argument, and `unsupported`, `bad-message` or `connection` for the client's doing.
 */
export async function serveTrip(transport: Transport, options: ServeTripOptions): Promise<void> {
  checkParty(transport, () => check('options', options, SERVER_OPTIONS));
  return serveWith<ServeTripOptions>(options.suites ?? [lean], transport, options);
}
