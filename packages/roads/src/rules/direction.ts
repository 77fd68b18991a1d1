import { CAR_MODES, isNo, isYes, type WayDirection } from './tags.js';

/** Most specific first. */
export const ONEWAY_KEYS = [...CAR_MODES.map((mode) => `oneway:${mode}`), 'oneway'];

/** The directions in which a value of `oneway` lets traffic run. */
export function directionsOf(oneway: string, impliedOneway: boolean): readonly WayDirection[] {
  if (isYes(oneway) || oneway === 'forward') return ['forward'];
  if (['-1', 'reverse', 'reversed', 'backward'].includes(oneway)) return ['backward'];
  // Traffic takes turns on an alternating or a reversible road, so both directions get through.
  const twoWay = isNo(oneway) || oneway === 'alternating' || oneway === 'reversible' || !impliedOneway;
  return twoWay ? ['forward', 'backward'] : ['forward'];
}
