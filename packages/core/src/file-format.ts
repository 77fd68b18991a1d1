import { sha256 } from '@noble/hashes/sha2.js';
import { concatBytes, equalBytes } from './bytes.js';
import { PnError } from './error.js';
import * as is from './is.js';
import { ByteReader } from './reader.js';
import { check } from './rules.js';
import { ByteWriter } from './writer.js';

/** A kind of stored file. */
export interface FileFormat {
  /** What people call it, as in "public map". */
  readonly name: string;
  /** The ASCII text that every such file starts with. */
  readonly magic: string;
  /** The newest version that this code writes and reads. Versions start at 1. */
  readonly version: number;
}

const FORMAT = is.fields({ name: is.text, magic: is.text, version: is.count });

/**
 * Wraps a payload as: magic, version (32 bits), payload, SHA-256 of all before it.
 *
 * @example
 * const format = { name: 'note', magic: 'NOTE', version: 1 };
 * const file = packFile(format, new ByteWriter().text('hello').finish());
 * @throws PnError `bad-input` for a wrong argument.
 */
export function packFile(format: FileFormat, payload: Uint8Array): Uint8Array<ArrayBuffer> {
  check('format', format, FORMAT);
  check('payload', payload, is.bytes);
  const magic = new TextEncoder().encode(format.magic);
  const body = new ByteWriter().bytes(magic).u32(format.version).bytes(payload).finish();
  return concatBytes([body, sha256(body)]);
}

/**
 * Undoes `packFile`, telling apart another kind of file, a damaged one and a newer one.
 *
 * @example
 * const text = new ByteReader(unpackFile(format, file).payload, 'the note').text();
 * @throws PnError `bad-input` for a wrong argument, another kind of file or a damaged one, and `unsupported` for a
 * newer one.
 */
export function unpackFile(format: FileFormat, file: Uint8Array): { version: number; payload: Uint8Array } {
  check('format', format, FORMAT);
  check('file', file, is.bytes);
  const magic = new TextEncoder().encode(format.magic);
  if (!equalBytes(file.subarray(0, magic.length), magic)) {
    throw new PnError('bad-input', `this is not a ${format.name} file`);
  }
  const end = file.length - sha256.outputLen;
  if (end < magic.length || !equalBytes(sha256(file.subarray(0, end)), file.subarray(end))) {
    throw new PnError('bad-input', `the ${format.name} file is damaged or cut short`);
  }
  const reader = new ByteReader(file.subarray(magic.length, end), `the ${format.name} file`);
  const version = reader.u32();
  if (version < 1) reader.fail('it has no version');
  if (version > format.version) {
    throw new PnError(
      'unsupported',
      `the ${format.name} file has version ${version} and this program reads up to ${format.version}; upgrade it`,
    );
  }
  return { version, payload: reader.bytes(reader.remaining) };
}
