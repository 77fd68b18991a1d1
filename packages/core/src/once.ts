import * as is from './is.js';
import { check } from './rules.js';

const KEY = is.where('an object', (key) => Object(key) === key);

/** `work`, done once for each object and kept for as long as that object lives. */
export function oncePer<Key extends object, Value>(work: (key: Key) => Value): (key: Key) => Value {
  check('work', work, is.callback);
  const known = new WeakMap<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      check('the argument', key, KEY);
      value = work(key);
      known.set(key, value);
    }
    return value;
  };
}
