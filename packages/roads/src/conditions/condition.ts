/** While all of `times` hold, a road or a turn is closed, or is open again. Each is in the syntax of `opening_hours`. */
export interface Clause {
  readonly closes: boolean;
  readonly times: readonly string[];
}

/** Of the clauses that hold, the last decides. If none does, the way is open. */
export type ConditionalRule = readonly Clause[];

/** Closed while any of its rules says so. */
export type Condition = readonly ConditionalRule[];

export const ALWAYS = '24/7';

/** As text, which is empty if it never closes. The usual condition, one clause with one time, is just that time. */
export function formatCondition(condition: Condition): string {
  const texts = condition
    .filter((rule) => rule.some((clause) => clause.closes))
    .map((rule) => rule.slice(rule.findIndex((clause) => clause.closes)))
    .map((rule) => JSON.stringify(rule.map(({ closes, times }) => [closes, ...times])));
  const text = `[${[...new Set(texts)].sort()}]`;
  if (texts.length === 0) return '';
  return /^\[\[\[true,"([^"\\[][^"\\]*)"\]\]\]$/.exec(text)?.[1] ?? text;
}

const isClause = (value: unknown): value is [boolean, ...string[]] =>
  Array.isArray(value) &&
  value.length > 1 &&
  value.every((item, i) => typeof item === (i === 0 ? 'boolean' : 'string'));

/** The inverse of `formatCondition`. Text that it could not have written is taken for one time. */
export function parseCondition(text: string): Condition {
  if (text === '') return [];
  const single = [[{ closes: true, times: [text] }]];
  if (!text.startsWith('[')) return single;
  try {
    const rules: unknown[][] = JSON.parse(text);
    if (!rules.every((rule): rule is [boolean, ...string[]][] => rule.every(isClause))) return single;
    return rules.map((rule) => rule.map(([closes, ...times]) => ({ closes, times })));
  } catch {
    return single;
  }
}

/** The condition that closes whenever one of these does. */
export const anyOf = (...texts: string[]): string => formatCondition(texts.flatMap(parseCondition));
