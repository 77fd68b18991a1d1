import type { MarkKind } from '@pn/graph';
import { type Access, carAccess } from './access.js';
import { closedWhen } from './closures.js';
import { isTooSmall } from './size.js';
import { firstOf, hasKey, isYes, listOf, type Tags, textOf, type WayDirection, words } from './tags.js';

/** Whom a sign faces: cars that drive the way in a direction, that come from a bearing, or from the lesser roads. */
export type Facing = WayDirection | number | 'minor' | 'all' | 'untold';

export interface Sign {
  readonly kind: MarkKind;
  readonly facing: Facing;
  readonly text?: string;
}

/** What the tags of a node mean to a car. */
export interface NodeRule {
  readonly access: Access;
  readonly signs: readonly Sign[];
  /** When it is closed although its access is not, or empty. */
  readonly closedWhen: string;
}

const GATES = words('gate lift_gate swing_gate sliding_gate sliding_beam hampshire_gate bump_gate');
const OPENINGS = words(
  'sally_port toll_booth border_control checkpoint cattle_grid entrance arch height_restrictor coupure no none',
);

const MARKS = new Map<string, MarkKind>([
  ['traffic_signals', 'signal'],
  ['stop', 'stop'],
  ['give_way', 'give way'],
  ['turning_circle', 'turning place'],
  ['turning_loop', 'turning place'],
  ['mini_roundabout', 'mini roundabout'],
  ['motorway_junction', 'exit'],
]);

/** Signals at which a car hardly ever waits. */
const IDLE_SIGNALS = words('blinker emergency continuous_green');
const COMPASS = 'n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw'.split(' ');

/** Most tagged nodes are trees, shops and addresses, which have none of these keys. */
const TELLING_KEY = /^(highway$|barrier$|access|vehicle|motor|max)/;

function facingOf(tags: Tags, highway: string): Facing {
  const value = firstOf(tags, `${highway}:direction`, 'direction');
  if (value === 'forward' || value === 'backward') return value;
  if (value === 'both' || value === 'all') return 'all';
  const point = COMPASS.indexOf(value.replace(/(n)orth|(e)ast|(s)outh|(w)est|[ _-]/g, '$1$2$3$4'));
  if (point >= 0) return 22.5 * point;
  if (/^\d{1,3}(\.\d+)?$/.test(value)) return Number(value);
  if (highway === 'give_way' || firstOf(tags, 'stop') === 'minor') return 'minor';
  // Signals for people who cross stop the traffic both ways.
  const forPeople = tags.has('crossing') || firstOf(tags, 'traffic_signals').includes('crossing');
  return highway === 'traffic_signals' && forPeople ? 'all' : 'untold';
}

function signsOf(tags: Tags): Sign[] {
  return [...new Set(listOf(tags, 'highway'))].flatMap((highway): Sign[] => {
    const kind = MARKS.get(highway);
    if (!kind || (kind === 'signal' && IDLE_SIGNALS.has(firstOf(tags, 'traffic_signals')))) return [];
    if (kind === 'signal' || kind === 'stop' || kind === 'give way')
      return [{ kind, facing: facingOf(tags, highway) }];
    const text = kind === 'exit' ? textOf(tags, 'ref') : '';
    return [{ kind, facing: 'all', ...(text && { text }) }];
  });
}

const isCrossing = (tags: Tags) =>
  listOf(tags, 'highway').includes('crossing') ||
  firstOf(tags, 'railway') === 'crossing' ||
  tags.has('crossing');

/** What a kind of barrier does to a car where no access tag speaks. */
function effectOf(kind: string, tags: Tags): 'opening' | 'gate' | 'block' {
  if (GATES.has(kind) || (kind === 'bollard' && firstOf(tags, 'bollard') === 'rising')) return 'gate';
  // The kerbs of a crossing lie beside the road, and an audible fence is only a signal to cattle.
  if (kind === 'kerb') return firstOf(tags, 'kerb') === 'raised' && !isCrossing(tags) ? 'block' : 'opening';
  if (kind === 'fence' && ['audible', 'audio'].includes(firstOf(tags, 'sensory'))) return 'opening';
  return OPENINGS.has(kind) ? 'opening' : 'block';
}

/** Whether a node's tags are about a crossing, a stop or a place that merely shares the node with the road. */
function isBesideRoad(tags: Tags): boolean {
  if (isCrossing(tags) || ['bus_stop', 'elevator'].includes(firstOf(tags, 'highway'))) return true;
  if (tags.has('amenity')) return firstOf(tags, 'amenity') !== 'parking_entrance';
  return ['public_transport', 'shop', 'tourism', 'leisure'].some((key) => tags.has(key));
}

/** Undefined for a node that is nothing to a car. */
export function nodeRuleOf(tags: Tags): NodeRule | undefined {
  if (tags.size === 0 || !hasKey(tags, TELLING_KEY)) return undefined;
  const signs = signsOf(tags);
  const effects = listOf(tags, 'barrier').map((kind) => effectOf(kind, tags));
  const onlyKerbs = listOf(tags, 'barrier').every((kind) => kind === 'kerb');
  if (onlyKerbs && !effects.includes('block') && isBesideRoad(tags))
    return signs.length > 0 ? { access: 'open', signs, closedWhen: '' } : undefined;

  const tagged = carAccess(tags);
  const blocked = effects.includes('block') || (effects.length > 0 && isYes(firstOf(tags, 'locked')));
  const access = isTooSmall(tags) ? 'closed' : (tagged ?? (blocked ? 'closed' : 'open'));
  if (access === 'open' && !tagged && effects.includes('gate')) signs.push({ kind: 'gate', facing: 'all' });
  const when = access === 'closed' ? '' : closedWhen(tags);
  return access !== 'open' || signs.length > 0 || when ? { access, signs, closedWhen: when } : undefined;
}
