const WRONG = {
  undefined,
  null: null,
  number: 7,
  string: 'text',
  boolean: true,
  function: () => {},
  array: ['text'],
  object: {},
  buffer: new ArrayBuffer(8),
};

export const WRONG_VALUES = Object.values(WRONG);

const handWritten = new WeakSet<object>();
const alternatives = new WeakMap<object, string[]>();

/** Marks an argument that callers write out, so that its fields are spoilt too, at every depth. */
export function written<Value extends object>(value: Value): Value {
  handWritten.add(value);
  return value;
}

/** Marks an argument in whose place some other kinds of value are valid. */
export function or<Value extends object>(value: Value, ...kinds: string[]): Value {
  alternatives.set(value, kinds);
  return value;
}

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return 'array';
  return ArrayBuffer.isView(value) ? 'view' : typeof value;
}

function* spoilt(good, path: string, spared: string[], isDeep: boolean): Generator<[string, unknown]> {
  const valid = [kindOf(good), ...spared, ...(alternatives.get(good) ?? [])];
  for (const [kind, wrong] of Object.entries(WRONG))
    if (!valid.includes(kind)) yield [`${path} as ${kind}`, wrong];
  if (!(isDeep || handWritten.has(good)) || !['object', 'array'].includes(kindOf(good))) return;
  for (const key of Object.keys(good)) {
    // A field may be optional or nullable.
    for (const [what, wrong] of spoilt(good[key], `${path}.${key}`, ['undefined', 'null'], true))
      yield [what, Object.assign(Array.isArray(good) ? [...good] : { ...good }, { [key]: wrong })];
  }
}

/** A valid call with one argument at a time, or one field of it, replaced by each other kind of value. */
export function* spoiltCalls(good: unknown[], required: number): Generator<[string, unknown[]]> {
  for (const [i, argument] of good.entries()) {
    for (const [what, wrong] of spoilt(
      argument,
      `argument ${i + 1}`,
      i < required ? [] : ['undefined'],
      false,
    ))
      yield [what, good.with(i, wrong)];
  }
}
