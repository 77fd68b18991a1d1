import { PnError } from './error.js';

/**
 * What an argument must be. It gives nothing for a good value, and else the rest of a sentence that begins with the
 * argument's name, such as `.ways[3].name must be a string, not a number`. No sentence shows a value, which may be secret.
 */
export type Rule = (value: unknown) => string | undefined;

/** Throws a `PnError` with the code `bad-input` unless `value` keeps the rule. */
export function check(name: string, value: unknown, rule: Rule): void {
  const fault = rule(value);
  if (fault !== undefined) throw new PnError('bad-input', name + fault);
}

/** The name of a value's built-in type, which unlike `instanceof` holds across frames and test runners. */
export const typeOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

function describe(value: unknown): string {
  if (value === null || value === undefined || Number.isNaN(value)) return String(value);
  const type =
    typeof value === 'object'
      ? typeOf(value).replace(/^(Object|Array)$/, (word) => word.toLowerCase())
      : typeof value;
  return `${/^[aeio]/i.test(type) ? 'an' : 'a'} ${type}`;
}

/** The fault of a value that is not `wanted`. It names what came instead, unless that would read as the same thing. */
export function mustBe(wanted: string, value: unknown): string {
  const given = describe(value);
  const isAlike =
    wanted.includes(given.replace(/^an? /, '')) || (typeof value === 'string' && wanted.includes("'"));
  return ` must be ${wanted}${isAlike ? '' : `, not ${given}`}`;
}
