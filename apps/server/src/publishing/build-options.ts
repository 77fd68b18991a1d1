import { PnError } from '@pn/core';
import type { DrivingSide } from '@pn/graph';
import type { ReadRoadsOptions } from '@pn/roads';
import { checkTimeZone } from '@pn/roads/internal';
import { checkZones, type ZoneSetting } from '../tables/hub/zones.js';
import type { Sources } from './inputs.js';
import { checkSpeedsOptions, type SpeedsOptions } from './publish.js';

/** The flags of `pn-server build`, in camel case. */
export interface BuildOptions extends ReadRoadsOptions, SpeedsOptions {
  /** The folder to write. Its name is the map's name. */
  readonly out: string;
  /** Files or URLs of private speeds. A later one wins. */
  readonly speeds?: readonly string[];
  /** Rounds that every trip runs beyond the longest route, so that it can switch to newer tables on the way. */
  readonly spareRounds?: number;
  /** Columns of zeros that every trip carries, so that it can switch to wider tables. */
  readonly spareColumns?: number;
  /** `off` leaves turns free, but for a U-turn that dodges a restriction. The default is `on`. */
  readonly turnCosts?: 'on' | 'off';
  /** The default is what the map's tags, its roundabouts or its place say. */
  readonly drivingSide?: DrivingSide;
  /** The zone in which timed conditions are judged. The default is the map's own. */
  readonly timeZone?: string;
  /**
   * The junctions of a zone of `hub`, which are a power of two, or `off`. The default is `off` up to 100,000 junctions,
   * and 16,384 above.
   */
  readonly zones?: ZoneSetting;
  /** False leaves out the file of addresses and named places. */
  readonly places?: boolean;
  /** False leaves out the file of water, parks, railways, buildings and landmarks. */
  readonly scenery?: boolean;
}

/** The same, for sources that may have been fetched already. */
export interface BuildOrder extends Omit<BuildOptions, 'speeds' | 'turnPenalties'> {
  readonly speeds?: Sources;
  readonly turnPenalties?: Sources;
}

/** Throws for an option that is wrong whatever the files hold. */
export function checkBuildOptions(options: BuildOrder): void {
  const { turnCosts = 'on', drivingSide = 'right', timeZone } = options;
  checkSpeedsOptions(options);
  checkZones(options.zones);
  if (options.zones && options.zones !== 'off' && options.suites?.includes('hub') === false)
    throw new PnError('bad-input', '--zones needs hub among the suites');
  if (turnCosts !== 'on' && turnCosts !== 'off')
    throw new PnError('bad-input', '--turn-costs takes on or off');
  if (drivingSide !== 'left' && drivingSide !== 'right')
    throw new PnError('bad-input', '--driving-side takes left or right');
  if (timeZone !== undefined) checkTimeZone(timeZone);
}
