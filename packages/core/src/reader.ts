import { type ErrorCode, PnError } from './error.js';
import * as is from './is.js';
import { check } from './rules.js';

const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** Reads what `ByteWriter` wrote. Every fault is a `PnError` with the given code, naming `subject`. */
export class ByteReader {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #subject: string;
  readonly #code: ErrorCode;
  #offset = 0;

  constructor(bytes: Uint8Array, subject: string, code: ErrorCode = 'bad-input') {
    check(subject ?? 'bytes', bytes, is.bytes);
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    this.#subject = subject;
    this.#code = code;
  }

  get remaining(): number {
    return this.#bytes.length - this.#offset;
  }

  /** Refuses the input, for a fault that the caller found. */
  fail(fault: string): never {
    throw new PnError(this.#code, `${this.#subject} is malformed: ${fault}`);
  }

  #take(count: number): number {
    if (count > this.remaining) this.fail('it ends too soon');
    this.#offset += count;
    return this.#offset - count;
  }

  u8(): number {
    return this.#bytes[this.#take(1)];
  }

  u32(): number {
    return this.#view.getUint32(this.#take(4), true);
  }

  f64(): number {
    return this.#view.getFloat64(this.#take(8), true);
  }

  /** A varint of at most `max`, in its shortest form. */
  varint(max: number = Number.MAX_SAFE_INTEGER): number {
    const first = this.#bytes[this.#offset];
    if (first < 128 && first <= max) {
      this.#offset++;
      return first;
    }
    let value = 0;
    for (let scale = 1; scale <= 2 ** 49; scale *= 128) {
      const byte = this.u8();
      value += (byte & 127) * scale;
      if (value > max || (byte === 0 && scale > 1)) break;
      if (byte < 128) return value;
    }
    return this.fail('a number is out of range');
  }

  /** A view of the next bytes, not a copy. */
  bytes(count: number): Uint8Array {
    check('count', count, is.count);
    const start = this.#take(count);
    return this.#bytes.subarray(start, start + count);
  }

  text(): string {
    const length = this.varint();
    if (length === 0) return '';
    const encoded = this.bytes(length);
    try {
      return UTF8.decode(encoded);
    } catch {
      return this.fail('some text is not UTF-8');
    }
  }

  /** Throws if anything is left over. */
  end(): void {
    if (this.remaining > 0) this.fail('it goes on past its end');
  }
}
