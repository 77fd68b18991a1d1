import { checkInteger, PnError, printable } from '@pn/core';
import { SMALLEST_ZONE } from '@pn/protocol/internal';
import type { Leg } from '../local/leg.js';
import { discloseZones, distinctZones } from '../local/zone-words.js';
import { type TripZones, type Zone, zonesNamedBy, zonesOf } from '../local/zones.js';
import type { Venue } from '../remote/suites.js';
import { UNPINNED_ZONES } from '../remote/warnings.js';
import type { Journey } from './settle.js';

/** What a traveller is asked to agree to. */
export interface ZoneQuestion {
  /** The zones that each trip will name, in order. */
  readonly trips: readonly TripZones[];
  /** Each of those once. */
  readonly zones: readonly Zone[];
  /** Lines that say all this in English. */
  readonly disclosure: readonly string[];
}

/** Whether a journey on a map with zones may tell the server the zone of each end. */
export interface ZoneOptions {
  /**
   * `true` agrees in advance. A function is asked once for a journey, when all its trips are planned, and agrees by giving
   * `true`. Without it a journey on such a map is refused, before any place is looked at.
   */
  readonly nameZones?: boolean | ((question: ZoneQuestion) => boolean | Promise<boolean>);
  /** The junctions of the smallest zone that may be named. The default is 16,384. */
  readonly smallestZone?: number;
}

/** A suite with no index names no zones, even if a full pin has fetched the index. */
const zonesAt = ({ city, suite }: Venue): readonly Zone[] => (suite.needsIndex ? zonesOf(city) : []);

export const hasZones = (venue: Venue): boolean => zonesAt(venue).length > 0;

function refusal(code: PnError['code'], { city: { entry } }: Venue, reason: string): PnError {
  const other = entry.suites?.some(({ name }) => name === 'lean') ? '; --suite lean names no zones' : '';
  return new PnError(code, printable(`the map ${entry.name} is cut into zones${reason}${other}`));
}

export function checkZoneOptions({ nameZones = false, smallestZone = SMALLEST_ZONE }: ZoneOptions): void {
  checkInteger('the smallest zone', smallestZone, 1, 2 ** 30);
  if (typeof nameZones !== 'boolean' && typeof nameZones !== 'function')
    throw new PnError('bad-input', 'nameZones must be true, false or a function');
}

/** Why no journey could name a venue's zones, whatever its ends. It describes them all, so that the ends add no work. */
export function objectionTo(
  venue: Venue,
  { nameZones, smallestZone = SMALLEST_ZONE }: ZoneOptions,
): PnError | undefined {
  const [first] = zonesAt(venue);
  if (!first) return undefined;
  const size = first.junctions.toLocaleString('en');
  if (first.junctions < smallestZone)
    return refusal(
      'unsupported',
      venue,
      ` of only ${size} junctions, which would tell the server more than zones of ${smallestZone.toLocaleString('en')}; to name them all the same, give --smallest-zone ${first.junctions} (smallestZone in the library)`,
    );
  if (nameZones) return undefined;
  return refusal(
    'bad-input',
    venue,
    ` of ${size} junctions, and a trip tells the server the zone of each end; to agree, give --name-zones (nameZones in the library)`,
  );
}

/** A drive's trips would leave a trail of zones. */
export function refuseDriveInZones(venue: Venue): void {
  if (hasZones(venue))
    throw refusal(
      'unsupported',
      venue,
      ', so a drive is not refreshed: its trips would show the server your way',
    );
}

/** Trips that only keep another company would name other zones than a real one. */
export function refuseDecoyInZones(venue: Venue): void {
  if (hasZones(venue))
    throw refusal('bad-input', venue, ', which would show the server your city; name it with --map or --yes');
}

/** Options under which consent in advance still comes with a warning, if zones are named on a map that has no pin. */
export function warningOfZones<Options extends ZoneOptions>(journey: Journey, options: Options): Options {
  if (options.nameZones !== true || journey.pin !== undefined) return options;
  const nameZones = () => {
    journey.onNotice?.(UNPINNED_ZONES);
    return true;
  };
  return { ...options, nameZones };
}

/** A planned trip, and where it will run. */
export interface Booking {
  readonly venue: Venue;
  readonly leg: Leg;
}

/** Asks about the zones that a journey's trips will name, and gives them. It throws if the answer is no. */
export async function agreeToZones(
  bookings: readonly Booking[],
  { nameZones }: ZoneOptions,
): Promise<(TripZones | undefined)[]> {
  const named = bookings.map(({ venue, leg }) =>
    hasZones(venue) ? zonesNamedBy(leg, venue.city) : undefined,
  );
  const trips = named.filter((zones) => zones !== undefined);
  if (trips.length === 0 || nameZones === true) return named;
  const isPinned = bookings.every(({ venue }) => venue.city.pin === 'full');
  const question = { trips, zones: distinctZones(trips), disclosure: discloseZones(trips, isPinned) };
  if (nameZones && (await nameZones(question)) === true) return named;
  throw new PnError('denied', 'stopped before the server learnt any zone');
}

/** Directions, with the zones that their trips named if they named any. */
export function withZones<Result extends object>(
  directions: Result,
  named: readonly (TripZones | undefined)[],
): Result {
  const zones = named.filter((each) => each !== undefined);
  return zones.length > 0 ? { ...directions, zones } : directions;
}
