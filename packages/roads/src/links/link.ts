import type { Position } from '@pn/graph';
import { metresBetween } from '../geography.js';
import type { WayFault } from '../report.js';
import { laneCount } from '../rules/lanes.js';
import { firstOf, type Tags } from '../rules/tags.js';
import { type Profile, type WayRule, wayRuleOf } from '../rules/way.js';

/** A road from one junction to the next, as GraphML and GMNS give it. */
export interface FileLink {
  readonly from: string;
  readonly to: string;
  readonly twoWay: boolean;
  /** What the file says of the street that a directed link runs along, if it says anything. */
  readonly streetIsTwoWay?: boolean;
  /** A driver would not take it for a road, whatever its class. */
  readonly unseen?: boolean;
  /** With or without its ends, and drawn either way. Empty for a straight road. */
  readonly geometry: readonly Position[];
  /** Private: seconds to drive it, or failing that km/h. */
  readonly seconds?: number;
  readonly speed?: number;
}

/** A link with what its tags come to. */
export interface RuledLink extends FileLink {
  readonly profile: Profile;
  /** The profile for both directions, in case the file has no link for the opposite one. */
  readonly wholeProfile?: Profile;
}

/** OSMnx has rounded travel times to a tenth of a second, which leaves some at 0. */
const SHORTEST_SECONDS = 0.05;

/** The rule for a link that is driven as it is given, or both ways. */
export function linkRuleOf(link: FileLink, tags: Tags, bothWays: boolean): WayRule | WayFault {
  const own = new Map(tags);
  if (firstOf(tags, 'oneway') !== 'reversible') own.set('oneway', bothWays ? 'no' : 'yes');
  // Each link of a two-way street has the lanes of the whole street.
  if (!bothWays && link.streetIsTwoWay) own.set('lanes', String(laneCount(tags, 'forward', false)));
  return wayRuleOf(own);
}

/** The speed that gives a link its own travel time over the length that is drawn. */
export function privateSpeed({ seconds, speed }: FileLink, line: readonly Position[]): number | undefined {
  if (seconds === undefined) return speed;
  const metres = line.slice(1).reduce((sum, point, i) => sum + metresBetween(line[i], point), 0);
  return metres > 0 ? (3.6 * metres) / Math.max(seconds, SHORTEST_SECONDS) : undefined;
}
