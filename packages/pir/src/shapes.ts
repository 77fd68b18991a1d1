import { checkInteger, checkLength, PnError } from '@pn/core';
import { check, checkBytes, is } from '@pn/core/internal';
import type { Shape } from './scheme.js';

const MAX_RECORDS = 2 ** 32 - 1;
const MAX_RECORD_BYTES = 2 ** 24;
const MAX_ANSWER_BYTES = 2 ** 30;

/** How a scheme groups records: as many as fit a plaintext, or one record cut into slices of a plaintext each. */
export interface Blocking extends Shape {
  readonly recordsPerBlock: number;
  readonly blockBytes: number;
  readonly blocks: number;
  readonly slices: number;
}

/** Checks a shape and groups its records. */
export function blockingOf(shape: Shape, plaintextBytes: number): Blocking {
  check('a shape', shape, is.object);
  const { records, recordBytes } = shape;
  checkInteger('the number of records', records, 1, MAX_RECORDS);
  checkInteger('the size of a record', recordBytes, 1, MAX_RECORD_BYTES);
  const recordsPerBlock = Math.max(1, Math.floor(plaintextBytes / recordBytes));
  return {
    records,
    recordBytes,
    recordsPerBlock,
    blockBytes: recordsPerBlock * recordBytes,
    blocks: Math.ceil(records / recordsPerBlock),
    slices: Math.ceil(recordBytes / plaintextBytes),
  };
}

export function checkAnswerBytes(bytes: number): number {
  if (bytes <= MAX_ANSWER_BYTES) return bytes;
  throw new PnError('bad-input', 'an answer for this shape would exceed 1 GiB; split the database');
}

/** The block that holds a record, and the record's offset in it. */
export function locate(blocking: Blocking, index: number): { block: number; offset: number } {
  const { records, recordBytes, recordsPerBlock } = blocking;
  checkInteger('the index of a record', index, 0, records - 1);
  return { block: Math.floor(index / recordsPerBlock), offset: (index % recordsPerBlock) * recordBytes };
}

/** Lays out each of a party's shapes. */
export function layOut<Layout extends Shape>(
  shapes: readonly Shape[],
  layoutOf: (shape: Shape) => Layout,
): Layout[] {
  if (!Array.isArray(shapes) || shapes.length === 0) {
    throw new PnError('bad-input', 'PIR needs a list of at least one shape');
  }
  return shapes.map((shape) => layoutOf(shape));
}

/** The layout of a shape, which must be one of the party's own. */
export function findLayout<Layout extends Shape>(layouts: readonly Layout[], shape: Shape): Layout {
  check('a shape', shape, is.object);
  const found = layouts.find((own) => own.records === shape.records && own.recordBytes === shape.recordBytes);
  if (found) return found;
  throw new PnError(
    'bad-input',
    'the PIR keys were not made for this shape; list it when creating both parties',
  );
}

/** Checks a message from the other party. */
export function checkMessage(name: string, message: Uint8Array, length: number): void {
  checkBytes(name, message);
  checkLength(name, message, length, 'bad-message');
}
