/** What kind of thing went wrong. Programs branch on this; the message is for people. */
export type ErrorCode =
  /** An argument, option or file from the caller is wrong. */
  | 'bad-input'
  /** Bytes from the other party are malformed, out of order or fail a check. */
  | 'bad-message'
  /** A file or a peer needs a version or a feature that is not available. */
  | 'unsupported'
  /** The server's public map is not the one that the client holds. */
  | 'stale-map'
  /** The other party could not be reached, went away or fell silent. */
  | 'connection'
  /** The server wants a valid access token. */
  | 'denied'
  /** The server is full, or a quota is used up. `retryAfter` says when to come back. */
  | 'busy'
  /** The trip ran to its end without reaching the destination. */
  | 'no-route'
  /** A matrix has no decomposition within the limits. */
  | 'incompressible'
  /** The operating system refused something: a write, a port, memory. */
  | 'system';

/** The one error that every package throws. Its message is one line that names the cause and holds no secret. */
export class PnError extends Error {
  override readonly name = 'PnError';
  /** For `busy`: the seconds to wait. */
  readonly retryAfter: number | undefined;

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: { cause?: unknown; retryAfter?: number },
  ) {
    super(message, options);
    this.retryAfter = options?.retryAfter;
  }
}

/** Throws unless `value` is a whole number from `min` to `max`. The value is left out, since it may be secret. */
export function checkInteger(
  name: string,
  value: number,
  min: number,
  max: number,
  code: ErrorCode = 'bad-input',
): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw new PnError(code, `${name} must be a whole number from ${min} to ${max}`);
}

/** Throws unless `data` has exactly `length` elements. */
export function checkLength(
  name: string,
  data: { readonly length: number },
  length: number,
  code: ErrorCode = 'bad-input',
): void {
  if (data?.length === undefined) throw new PnError(code, `${name} must be an array of length ${length}`);
  if (data.length !== length) throw new PnError(code, `${name} has length ${data.length}, not ${length}`);
}

/** Throws unless `value` is an array of bytes. A string in its place would be read as zeros, without a word. */
export function checkBytes(name: string, value: Uint8Array, code: ErrorCode = 'bad-input'): void {
  if (ArrayBuffer.isView(value) && value.BYTES_PER_ELEMENT === 1) return;
  throw new PnError(code, `${name} must be a Uint8Array`);
}
