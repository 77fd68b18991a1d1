import { sha256 } from '@noble/hashes/sha2.js';
import * as is from './is.js';
import { check } from './rules.js';
import { ByteWriter } from './writer.js';

/** Maps a list of byte strings and 32-bit indices to 32 bytes. Different lists never share an encoding. */
export type Hash = (...parts: readonly (Uint8Array | number)[]) => Uint8Array;

const INDEX = 0;
const BYTES = 1;
const PART = is.where('a Uint8Array or a whole number below 2^32', (part) =>
  typeof part === 'number' ? part >>> 0 === part : is.bytes(part) === undefined,
);

/**
 * SHA-256 in a domain of its own. `label` names the use and its version, as in `pn/ot/base/v1`; `context` binds it
 * to one session. They fill the first block, which is hashed once, so a short call costs one compression.
 */
export function labelledHash(label: string, context: Uint8Array = new Uint8Array()): Hash {
  check('label', label, is.text);
  check('context', context, is.bytes);
  const domain = new Uint8Array(sha256.blockLen);
  domain.set(sha256(new ByteWriter().text(label).bytes(context).finish()));
  const prefix = sha256.create().update(domain);
  const head = new Uint8Array(5);
  const view = new DataView(head.buffer);
  return (...parts) => {
    const state = prefix.clone();
    for (const part of parts) {
      const isIndex = typeof part === 'number';
      check('a part of a hash', part, PART);
      head[0] = isIndex ? INDEX : BYTES;
      view.setUint32(1, isIndex ? part : part.length, true);
      state.update(head);
      if (!isIndex) state.update(part);
    }
    return state.digest();
  };
}

/** Plain SHA-256, for a fingerprint that people can check with other tools. */
export function fingerprint(file: Uint8Array): Uint8Array {
  check('file', file, is.bytes);
  return sha256(file);
}
