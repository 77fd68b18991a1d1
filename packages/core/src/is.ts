// Rules for `check`, and ways to combine them.
import { mustBe, type Rule, typeOf } from './rules.js';

type Fields = Readonly<Record<string, Rule>>;

export const where =
  (wanted: string, test: (value: unknown) => boolean): Rule =>
  (value) =>
    test(value) ? undefined : mustBe(wanted, value);

export const text = where('a string', (value) => typeof value === 'string');
export const flag = where('true or false', (value) => typeof value === 'boolean');
export const callback = where('a function', (value) => typeof value === 'function');
export const number = where('a finite number', Number.isFinite);
export const anyNumber = where('a number', (value) => typeof value === 'number');
/** Infinity is allowed. */
export const amount = where('a number, 0 or more', (value) => typeof value === 'number' && value >= 0);
export const count = where(
  'a whole number, 0 or more',
  (value) => Number.isSafeInteger(value) && Number(value) >= 0,
);

export const between = (min: number, max: number): Rule =>
  where(
    `a number from ${min} to ${max}`,
    (value) => typeof value === 'number' && value >= min && value <= max,
  );

export const oneOf = (...choices: readonly string[]): Rule =>
  where(choices.map((choice) => `'${choice}'`).join(' or '), (value) => choices.includes(value as string));

/** Of a built-in class, such as `Int32Array` or `AbortSignal`. */
export const builtIn = (type: string): Rule =>
  where(`${/^[AEIO]/.test(type) ? 'an' : 'a'} ${type}`, (value) => typeOf(value) === type);

export const bytes = where(
  'a Uint8Array',
  (value) => value instanceof Uint8Array || typeOf(value) === 'Uint8Array',
);
export const array = where('an array', Array.isArray);
export const iterable = where(
  'an array or another iterable',
  (value) => typeof value === 'object' && Symbol.iterator in Object(value),
);

/** Only the first entry of a plain array is looked at. */
export const numbers = where('an array of numbers', (value) => {
  const isList = Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
  return isList && typeof ((value as ArrayLike<unknown>)[0] ?? 0) === 'number';
});

export const object = where(
  'an object',
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    !ArrayBuffer.isView(value) &&
    !(value instanceof ArrayBuffer || value instanceof Promise),
);

export const optional =
  (rule: Rule): Rule =>
  (value) =>
    value === undefined ? undefined : rule(value);

export const nullable =
  (rule: Rule): Rule =>
  (value) =>
    value === null ? undefined : rule(value);

/** An object with these fields, and perhaps others. */
export function fields(rules: Fields): Rule {
  const keys = Object.keys(rules);
  return (value) => {
    const whole = object(value);
    if (whole !== undefined) return whole;
    for (const key of keys) {
      const fault = rules[key]((value as Record<string, unknown>)[key]);
      if (fault !== undefined) return `.${key}${fault}`;
    }
    return undefined;
  };
}

/** An object that may lack any of the `optionals`, and has the `required`. */
export const options = (optionals: Fields, required: Fields = {}): Rule =>
  fields({
    ...required,
    ...Object.fromEntries(Object.entries(optionals).map(([key, rule]) => [key, optional(rule)])),
  });

export const listOf =
  (rule: Rule): Rule =>
  (value) => {
    if (!Array.isArray(value)) return array(value);
    for (let i = 0; i < value.length; i++) {
      const fault = rule(value[i]);
      if (fault !== undefined) return `[${i}]${fault}`;
    }
    return undefined;
  };

/** For a large array whose entries were made together: only the first is looked at. */
export const listLike =
  (rule: Rule): Rule =>
  (value) =>
    listOf(rule)(Array.isArray(value) ? value.slice(0, 1) : value);

/** An object with these methods. */
export const methods = (...names: readonly string[]): Rule =>
  fields(Object.fromEntries(names.map((name) => [name, callback])));

/** Adds to a rule's faults where a good value comes from. */
export const madeBy =
  (maker: string, rule: Rule): Rule =>
  (value) =>
    rule(value)?.concat(`; pass ${maker}`);

/** For immutable objects: each is checked the first time only. */
export function once(rule: Rule): Rule {
  const passed = new WeakSet<object>();
  return (value) => {
    if (passed.has(value as object)) return undefined;
    const fault = rule(value);
    if (fault === undefined) passed.add(value as object);
    return fault;
  };
}
