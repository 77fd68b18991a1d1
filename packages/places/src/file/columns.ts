import { ByteReader, ByteWriter } from '@pn/core';
import type { Position } from '@pn/graph';
import { wrapLongitude } from '@pn/graph/internal';
import { LONGEST_NAME } from '../streets/naming.js';

/** Steps of about a metre. */
const UNITS_PER_DEGREE = 1e5;

export const roundPosition = ({ lat, lon }: Position): Position => ({
  lat: Math.round(lat * UNITS_PER_DEGREE) / UNITS_PER_DEGREE + 0,
  lon: Math.round(wrapLongitude(lon) * UNITS_PER_DEGREE) / UNITS_PER_DEGREE + 0,
});

/** One field of every record. Like values side by side deflate well. */
export class ColumnWriter {
  readonly bytes = new ByteWriter();
  readonly #texts = new Map<string, number>();
  #last = 0;

  /** A new text is 0 and then itself. One that the column has had is its number, from 1. */
  text(text: string): void {
    const known = this.#texts.get(text);
    this.bytes.varint(known ?? 0);
    if (known) return;
    this.bytes.text(text);
    this.#texts.set(text, this.#texts.size + 1);
  }

  /** An integer, as its difference from the one before. */
  step(value: number): void {
    const change = value - this.#last;
    this.bytes.varint(change < 0 ? -2 * change - 1 : 2 * change);
    this.#last = value;
  }

  degrees(value: number): void {
    this.step(Math.round(value * UNITS_PER_DEGREE));
  }
}

const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** Undoes `ColumnWriter`. */
export class ColumnReader {
  readonly bytes: ByteReader;
  readonly #texts: string[] = [];
  #last = 0;

  constructor(body: ByteReader, subject: string) {
    this.bytes = new ByteReader(body.bytes(body.varint()), subject);
  }

  text(): string {
    const known = this.bytes.varint(this.#texts.length);
    if (known > 0) return this.#texts[known - 1];
    const text = this.#decode(this.bytes.bytes(this.bytes.varint()));
    if (text.length > LONGEST_NAME) this.bytes.fail(`a text has more than ${LONGEST_NAME} characters`);
    this.#texts.push(text);
    return text;
  }

  step(least: number, most: number): number {
    const code = this.bytes.varint();
    this.#last += code % 2 === 0 ? code / 2 : -(code + 1) / 2;
    if (this.#last < least || this.#last > most) this.bytes.fail('a number is out of range');
    return this.#last;
  }

  degrees(most: number): number {
    return this.step(-most * UNITS_PER_DEGREE, most * UNITS_PER_DEGREE) / UNITS_PER_DEGREE;
  }

  #decode(bytes: Uint8Array): string {
    try {
      return UTF8.decode(bytes);
    } catch {
      return this.bytes.fail('some text is not UTF-8');
    }
  }
}
