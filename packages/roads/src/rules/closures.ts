import { type Clause, type ConditionalRule, formatCondition } from '../conditions/condition.js';
import { type ConditionalValue, parseConditional } from '../conditions/conditional-tag.js';
import { accessIn, accessKeys, carAccess } from './access.js';
import { directionsOf, ONEWAY_KEYS } from './direction.js';
import { firstOf, isNo, listOf, type Tags, textOf, type WayDirection } from './tags.js';

/**
 * The values of the conditional forms of `keys`, weakest first. `keys` go from most to least specific, and a plain tag
 * that `speaks` outranks the conditions of the keys after it.
 */
export function conditionalValues(
  tags: Tags,
  keys: readonly string[],
  speaks: (key: string) => boolean = (key) => firstOf(tags, key) !== '',
): ConditionalValue[] {
  const plain = keys.findIndex(speaks);
  return (plain < 0 ? keys : keys.slice(0, plain + 1))
    .toReversed()
    .flatMap((key) => parseConditional(textOf(tags, `${key}:conditional`)));
}

function accessRule(tags: Tags, direction?: WayDirection): ConditionalRule {
  const usual = carAccess(tags, direction);
  const values = conditionalValues(tags, accessKeys(direction), (key) => !!accessIn(key, listOf(tags, key)));
  return values.flatMap(({ value, times }): Clause[] => {
    const access = accessIn('access', value.split(/\s*[;,]\s*/));
    // A closed road is still taken when nothing else leads to a place, which is all that `destination` allows.
    return access ? [{ closes: access !== 'open' && access !== usual, times }] : [];
  });
}

function onewayRule(tags: Tags, direction: WayDirection): ConditionalRule {
  return conditionalValues(tags, ONEWAY_KEYS).flatMap(({ value, times }): Clause[] => {
    const open = directionsOf(value, false);
    const known = open.length === 1 || isNo(value) || value === 'alternating' || value === 'reversible';
    return known ? [{ closes: value === 'reversible' || !open.includes(direction), times }] : [];
  });
}

/** When a node, or one direction of a way, is closed although its plain tags leave it open. Empty for never. */
export function closedWhen(tags: Tags, direction?: WayDirection): string {
  return formatCondition([accessRule(tags, direction), direction ? onewayRule(tags, direction) : []]);
}
