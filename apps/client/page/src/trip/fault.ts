import { describeFailure, PnError } from '@pn/core';
import type { Fault } from './messages.js';

export function faultOf(error: unknown): Fault {
  const { line: message } = describeFailure(error);
  return error instanceof PnError
    ? { code: error.code, message, retryAfter: error.retryAfter }
    : { code: 'system', message };
}
