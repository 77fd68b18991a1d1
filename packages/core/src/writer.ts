import { checkInteger } from './error.js';
import * as is from './is.js';
import { check } from './rules.js';

/** Builds a little-endian byte string that `ByteReader` reads back. */
export class ByteWriter {
  #bytes = new Uint8Array(256);
  #view = new DataView(this.#bytes.buffer);
  #length = 0;

  #reserve(count: number): number {
    const start = this.#length;
    this.#length += count;
    if (this.#length > this.#bytes.length) {
      const grown = new Uint8Array(Math.max(this.#length, 2 * this.#bytes.length));
      grown.set(this.#bytes);
      this.#bytes = grown;
      this.#view = new DataView(grown.buffer);
    }
    return start;
  }

  u8(value: number): this {
    const at = this.#reserve(1);
    this.#bytes[at] = checkInteger('a byte', value, 0, 0xff);
    return this;
  }

  u32(value: number): this {
    const at = this.#reserve(4);
    this.#view.setUint32(at, checkInteger('a word', value, 0, 0xffff_ffff), true);
    return this;
  }

  f64(value: number): this {
    check('value', value, is.anyNumber);
    const at = this.#reserve(8);
    this.#view.setFloat64(at, value, true);
    return this;
  }

  /** A non-negative safe integer, seven bits a byte. */
  varint(value: number): this {
    let rest = checkInteger('a varint', value, 0, Number.MAX_SAFE_INTEGER);
    for (; rest >= 128; rest = Math.floor(rest / 128)) this.u8(128 + (rest % 128));
    return this.u8(rest);
  }

  /** Bytes as they are, with no length. */
  bytes(data: Uint8Array): this {
    check('data', data, is.bytes);
    const at = this.#reserve(data.length);
    this.#bytes.set(data, at);
    return this;
  }

  /** UTF-8, after its length. */
  text(value: string): this {
    check('value', value, is.text);
    const encoded = new TextEncoder().encode(value);
    return this.varint(encoded.length).bytes(encoded);
  }

  finish(): Uint8Array<ArrayBuffer> {
    return this.#bytes.slice(0, this.#length);
  }
}
