import { PLAIN_WAY, type Position } from '@pn/graph';
import type { Profile } from '../rules/way.js';

/** A link with its inner points, which may stand for both directions. */
export interface DrawnLink {
  readonly from: string;
  readonly to: string;
  readonly shape: readonly Position[];
  readonly profile: Profile;
}

/** The same for all links that run along one line in one direction. */
export const courseOf = ({ from, to, shape }: DrawnLink): string =>
  JSON.stringify([from, to, shape[0], shape.length]);

/** All about a street that its two directions share. */
function keyOf({ from, to, shape, profile: { detail = PLAIN_WAY, ...profile } }: DrawnLink): string {
  const shared = { ...profile, forwardSpeed: 0, backwardSpeed: 0 };
  return JSON.stringify([from, to, shape, shared, detail.mode, detail.access]);
}

export function reversed({ from, to, shape, profile }: DrawnLink): DrawnLink {
  const { forwardSpeed, backwardSpeed, detail } = profile;
  const turned = {
    ...profile,
    forwardSpeed: backwardSpeed,
    backwardSpeed: forwardSpeed,
    ...(detail && { detail: { ...detail, forward: detail.backward, backward: detail.forward } }),
  };
  return { from: to, to: from, shape: shape.toReversed(), profile: turned };
}

/** Each direction is that of the faster profile. A tie goes by content, so that the order of links does not matter. */
function merged(a: Profile, b: Profile): Profile {
  const [first, second] = JSON.stringify(a) <= JSON.stringify(b) ? [a, b] : [b, a];
  const forward = first.forwardSpeed >= second.forwardSpeed ? first : second;
  const backward = first.backwardSpeed >= second.backwardSpeed ? first : second;
  const detail = first.detail ?? second.detail;
  return {
    ...first,
    forwardSpeed: forward.forwardSpeed,
    backwardSpeed: backward.backwardSpeed,
    ...(detail && {
      detail: {
        ...detail,
        forward: (forward.detail ?? PLAIN_WAY).forward,
        backward: (backward.detail ?? PLAIN_WAY).backward,
      },
    }),
  };
}

/** Joins a link to its opposite, if that has come, so that a two-way street is one way of the network. */
export function addStreet(streets: Map<string, DrawnLink>, given: DrawnLink): void {
  const street = keyOf(given) <= keyOf(reversed(given)) ? given : reversed(given);
  const key = keyOf(street);
  const twin = streets.get(key);
  streets.set(key, twin ? { ...street, profile: merged(street.profile, twin.profile) } : street);
}
