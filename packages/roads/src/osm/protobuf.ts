import { PbfReader } from 'pbf';
import { damaged } from '../input/faults.js';
import { parseId } from './sink.js';

const VARINT = 0;
const LENGTH_DELIMITED = 2;

/** One protocol buffer message. It adds to `pbf` the checks of bounds and types, and exact 64-bit integers. */
export class ProtobufMessage {
  readonly #reader: PbfReader;

  constructor(bytes: Uint8Array) {
    this.#reader = new PbfReader(bytes);
  }

  #check(sound: boolean): void {
    if (!sound) throw damaged('a PBF block is malformed');
  }

  /** Calls `visit` for each field. It may read the value with one of the methods below, or leave it. */
  each(visit: (field: number, message: ProtobufMessage) => void): void {
    const reader = this.#reader;
    while (reader.pos < reader.length) {
      const key = reader.readVarint();
      const start = reader.pos;
      this.#check(key >= 8);
      reader.type = key & 7;
      visit(key >>> 3, this);
      if (reader.pos === start) reader.skip(key);
    }
    this.#check(reader.pos === reader.length);
  }

  bytes(): Uint8Array {
    this.#check(this.#reader.type === LENGTH_DELIMITED);
    const bytes = this.#reader.readBytes();
    this.#check(this.#reader.pos <= this.#reader.length);
    return bytes;
  }

  text(): string {
    const bytes = this.bytes();
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString();
  }

  message(): ProtobufMessage {
    return new ProtobufMessage(this.bytes());
  }

  /** The varint just read, again and without rounding. */
  #exact(start: number): bigint {
    const bytes = this.#reader.buf.subarray(start, this.#reader.pos);
    return bytes.reduceRight((value, byte) => (value << 7n) | BigInt(byte & 127), 0n);
  }

  #integer(): number {
    const start = this.#reader.pos;
    const value = this.#reader.readVarint();
    return value < 2 ** 52 ? value : parseId(String(BigInt.asIntN(64, this.#exact(start))));
  }

  #sum(base: number): number {
    const start = this.#reader.pos;
    const step = this.#reader.readSVarint();
    if (Math.abs(step) < 2 ** 51 && Math.abs(base) < 2 ** 51) return base + step;
    const zigzag = this.#exact(start);
    return parseId(String(BigInt(base) + ((zigzag >> 1n) ^ -(zigzag & 1n))));
  }

  /** An int32, int64 or uint32. */
  integer(): number {
    this.#check(this.#reader.type === VARINT);
    return this.#integer();
  }

  /** A sint64. */
  signed(): number {
    this.#check(this.#reader.type === VARINT);
    return this.#sum(0);
  }

  /** A repeated field may come packed or not, and in several pieces. */
  #repeat(readOne: () => void): void {
    const reader = this.#reader;
    this.#check(reader.type === VARINT || reader.type === LENGTH_DELIMITED);
    const end = reader.readPackedEnd();
    this.#check(end <= reader.length);
    while (reader.pos < end) readOne();
    this.#check(reader.type === VARINT || reader.pos === end);
  }

  integers(into: number[]): void {
    this.#repeat(() => into.push(this.#integer()));
  }

  /** Appends the running sums of repeated sint64 differences. */
  deltas(into: number[]): void {
    this.#repeat(() => into.push(this.#sum(into.length > 0 ? into[into.length - 1] : 0)));
  }
}
