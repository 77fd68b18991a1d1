import { PnError } from './error.js';
import * as is from './is.js';
import { check } from './rules.js';

/** Control characters, line separators, and the marks that reorder the text around them. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu;

/** Makes text from a file or a peer safe to show on one line of a terminal. */
export function printable(text: string): string {
  check('text', text, is.text);
  return text.replace(UNPRINTABLE, ' ');
}

/** How a command reports a failure: one safe line, and exit status 2 for bad input or 1 for anything else. */
export function describeFailure(error: unknown): { line: string; status: 1 | 2 } {
  const message = error instanceof Error ? error.message : String(error);
  const known = error instanceof PnError;
  return {
    line: printable(known ? message : `unexpected fault: ${message}`).trim(),
    status: known && error.code === 'bad-input' ? 2 : 1,
  };
}

/** A span of seconds in the largest unit that keeps it readable, as in "40 s", "12 min" or "3 days". */
export function describeAge(seconds: number): string {
  check('seconds', seconds, is.anyNumber);
  const span = Math.max(0, seconds);
  if (span < 90) return `${Math.round(span)} s`;
  if (span < 90 * 60) return `${Math.round(span / 60)} min`;
  return span < 48 * 3600 ? `${Math.round(span / 3600)} h` : `${Math.round(span / 86_400)} days`;
}
