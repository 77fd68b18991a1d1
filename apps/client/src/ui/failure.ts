import { type ErrorCode, PnError } from '@pn/core';
import type { FastifyReply } from 'fastify';

/** An answer that is an error. It is plain data, so that it can be passed from a thread, and it holds no place. */
export interface ErrorAnswer {
  readonly status: number;
  readonly code: string;
  readonly message: string;
  readonly retryAfter?: number;
  /** The code of the `PnError` behind it, for the page. */
  readonly cause?: ErrorCode;
}

/** The rest are the server's faults. The names are in the manner of OSRM's, whose front ends show them. */
const ANSWERS: Partial<Record<ErrorCode, Pick<ErrorAnswer, 'status' | 'code'>>> = {
  'no-route': { status: 400, code: 'NoRoute' },
  denied: { status: 401, code: 'Unauthorized' },
  busy: { status: 429, code: 'TooManyRequests' },
};

/** A request that is refused with one of OSRM's codes. */
export class Refusal extends Error {
  constructor(
    readonly code:
      | `Invalid${'Url' | 'Service' | 'Version' | 'Query' | 'Options' | 'Value'}`
      | 'NoSegment'
      | 'TooBig',
    message: string,
  ) {
    super(message);
  }
}

export function failureOf(error: unknown): ErrorAnswer {
  if (error instanceof Refusal) return { status: 400, code: error.code, message: error.message };
  if (!(error instanceof PnError)) {
    return { status: 500, code: 'InternalError', message: 'pn-client ui had an internal fault' };
  }
  const { code, message, retryAfter } = error;
  return { status: 502, code: 'BadGateway', ...ANSWERS[code], message, retryAfter };
}

export function sendFailure(
  reply: FastifyReply,
  { status, code, message, retryAfter, cause }: ErrorAnswer,
): FastifyReply {
  if (retryAfter) reply.header('retry-after', retryAfter);
  return reply.code(status).send({ code, message, cause });
}
