// The types of arguments. A long list is judged by its first entry, so that no check takes longer for a longer route.
import { is, type Rule } from '@pn/core/internal';
import { POSITION } from '@pn/graph/internal';

const POSE = { heading: is.anyNumber, range: is.anyNumber, approach: is.text, maxDistance: is.anyNumber };
const PLANNING = { paysTurns: is.flag, continueStraight: is.flag, useStubs: is.flag, refusal: is.callback };

export const SNAP_OPTIONS = is.options({ ...POSE, stubs: is.oneOf('start', 'destination', 'any') });
export const PLAN_OPTIONS = is.options({ ...POSE, ...PLANNING });
export const WAYPOINTS = is.listOf(is.options(POSE, { position: POSITION }));

export const PLAN = is.madeBy(
  'what planRoute gives',
  is.fields({ start: is.count, destination: is.count, from: is.object, to: is.object }),
);

const LINE = { coordinates: is.listLike(POSITION), distance: is.anyNumber, duration: is.anyNumber };
const ROUTE_LINE = is.madeBy('what assembleRoute gives', is.fields(LINE));

export const ROUTE = is.madeBy(
  'what assembleRoute gives',
  is.fields({ ...LINE, parts: is.listLike(is.object) }),
);
export const ROUTE_LINES: Rule = (routes) =>
  (Array.isArray(routes) ? is.listOf(ROUTE_LINE) : ROUTE_LINE)(routes);

export const STEP = is.fields({ maneuver: is.fields({ type: is.text }), name: is.text });
export const STEPS = is.madeBy('what routeSteps gives', is.listLike(STEP));
export const LEGS = is.listOf(is.fields({ route: ROUTE_LINE, steps: STEPS }));

export const EXPORT_OPTIONS = is.options({ name: is.text, steps: STEPS, instructions: is.listLike(is.text) });

export const GPX_FILE = is.where(
  'a string or a Uint8Array',
  (file) => typeof file === 'string' || is.bytes(file) === undefined,
);
