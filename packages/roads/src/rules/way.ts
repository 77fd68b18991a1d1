import type { DrivingSide, Way } from '@pn/graph';
import type { WayFault } from '../report.js';
import { admitsSomeCars, wayAccess } from './access.js';
import { detailOf, signpostOf } from './detail.js';
import { directionsOf, ONEWAY_KEYS } from './direction.js';
import { parseDuration } from './duration.js';
import { roadKindOf } from './road-kind.js';
import { isTooSmall } from './size.js';
import { postedSpeed } from './speed-limit.js';
import { surfaceCap } from './surface.js';
import { firstOf, hasKey, isNo, isYes, type Tags, textOf, type WayDirection } from './tags.js';

/** All that is known of a road but where it runs. */
export type Profile = Omit<Way, 'nodes'>;

/** What the tags of a road come to. */
export interface WayRule {
  readonly profile: Profile;
  /** Why no route may use it. A driver still sees it, and its profile says which way it runs. */
  readonly fault: WayFault | undefined;
  /** How long the whole of a ferry or a movable bridge takes, which outranks the speeds of its profile. */
  readonly seconds: number | undefined;
  readonly drivingSide: DrivingSide | undefined;
}

/** Most ways have no key that limits who or what may use them, and need no closer look. */
const LIMITING_KEY = /^(access|vehicle|motor|hov|service|max(?!speed))|width$/;

const SIDES = ['left', 'right'] as const;

/** Whether the car is carried, by a ferry or a train. */
export const isCarried = ({ detail }: Profile): boolean => detail !== undefined && detail.mode !== 'driving';

/** How a car may use a way with these tags, or why a driver would not even take it for a road. */
export function wayRuleOf(tags: Tags): WayRule | WayFault {
  const kind = roadKindOf(tags);
  if (!kind) return 'not a road for cars';
  if (isYes(firstOf(tags, 'area'))) return 'an area';
  const { roadClass, ramp, mode } = kind;
  const driven = mode === 'driving';
  const oneway = firstOf(tags, ...ONEWAY_KEYS);
  const roundabout = ['roundabout', 'circular'].includes(firstOf(tags, 'junction'));
  const running = directionsOf(oneway, roundabout || (driven && roadClass === 'motorway' && !ramp));
  const limited = hasKey(tags, LIMITING_KEY);
  const access = (direction: WayDirection) => (limited ? wayAccess(tags, direction) : 'open');
  const allowed = running.filter((direction) => access(direction) !== 'closed');
  const passable = limited ? allowed.filter((direction) => !isTooSmall(tags, direction)) : allowed;

  let fault = kind.fault;
  if (oneway === 'reversible') fault ??= 'reversible';
  if (passable.length === 0) fault ??= allowed.length === 0 ? 'closed to cars' : 'too small for a car';
  const open = fault ? running : passable;
  const forSome = !kind.fault && (passable.length > 0 || running.some((each) => admitsSomeCars(tags, each)));
  const detail = detailOf(tags, open, { mode, access: fault ? (forSome ? 'private' : 'none') : 'public' });

  const cap = surfaceCap(tags);
  const speed = (direction: WayDirection) =>
    open.includes(direction) ? Math.min(cap, postedSpeed(tags, direction, roadClass) ?? kind.usualSpeed) : 0;
  const tunnel = firstOf(tags, 'tunnel');
  const profile: Profile = {
    roadClass,
    ramp,
    name: textOf(tags, 'name'),
    ref: textOf(tags, 'ref'),
    signpost: detail ? signpostOf(tags, open.length === 1 ? [`:${open[0]}`, ''] : ['']) : '',
    forwardSpeed: speed('forward'),
    backwardSpeed: speed('backward'),
    roundabout,
    // A passage through a building is at street level.
    tunnel: tunnel !== '' && !isNo(tunnel) && tunnel !== 'building_passage',
    // Whoever takes a ferry is its customer.
    destinationOnly: driven && open.some((direction) => access(direction) === 'destination'),
  };
  const side = firstOf(tags, 'driving_side');
  return {
    profile: detail ? { ...profile, detail } : profile,
    fault,
    seconds: kind.timed ? parseDuration(tags.get('duration')) : undefined,
    drivingSide: SIDES.find((each) => each === side),
  };
}
