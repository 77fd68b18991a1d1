import { PnError } from '@pn/core';

/** Throws unless `list` is an array, a typed one or the like. A string is not. */
export function listOf<List extends ArrayLike<number>>(subject: string, list: List): List {
  if (typeof list === 'object' && Number.isInteger(list?.length)) return list;
  throw new PnError('bad-input', `${subject} must be an array, with an element for each bit`);
}

/** Throws unless `object` holds its values as fields. A `Map`, a promise or bytes would be read as empty or as nonsense. */
export function fieldsOf<Fields extends object>(subject: string, object: Fields): Fields {
  if (Array.isArray(object) || Object.prototype.toString.call(object) === '[object Object]') return object;
  throw new PnError('bad-input', `${subject} must be a plain object`);
}
