import { angleBetween } from '@pn/graph/internal';
import type { Action } from '../judging/action.js';
import type { Outlet } from '../judging/slip-roads.js';
import type { Arm } from '../seeing/arm.js';
import type { View } from '../seeing/view.js';

/** A view, and where on the route it is. */
export interface Scene extends View {
  /** The part of the route at whose start it is. */
  readonly part: number;
  /** The metres of the route before it. */
  readonly metres: number;
}

/** Something that a driver might be told. It spans several nodes if they are driven as one. */
export interface Cue extends Action {
  readonly first: Scene;
  readonly last: Scene;
  /** The way that the step is named for. */
  readonly onto: Arm;
  /** Where the slip road comes out, if it is the start of one. */
  readonly outlet?: Outlet;
  /** Which exit of a roundabout it takes. */
  readonly exit?: number;
}

export const cueAt = (scene: Scene, { type, modifier }: Action): Cue => ({
  type,
  modifier,
  first: scene,
  last: scene,
  onto: scene.onto,
});

/** The whole turn from before one scene to after another. */
export const angleOver = (first: View, last: View): number =>
  angleBetween(first.heading, (last.heading + last.onto.angle + 360) % 360);

export const isOnRing = ({ first, last }: Cue): boolean =>
  first.from.road.roundabout || first.onto.road.roundabout || last.from.road.roundabout;
