import type { WayRule } from '../rules/way.js';

/** A way that a driver would take for a road, whether or not a route may use it. No node follows itself. */
export interface RoadWay extends WayRule {
  readonly id: number;
  readonly refs: readonly number[];
}

export const allows = ({ profile }: RoadWay, forward: boolean): boolean =>
  (forward ? profile.forwardSpeed : profile.backwardSpeed) > 0;
