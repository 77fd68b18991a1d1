// 1-out-of-n transfer of random keys from ⌈log₂ n⌉ transfers of one out of two, after Naor and Pinkas, "Oblivious
// Transfer and Polynomial Evaluation" (1999).
//
// The keys are the leaves of a binary tree. Each level has a pair of random links, and a node is the hash of its
// number, its parent and the link that its last bit selects. Nodes are numbered as in a heap, so the number holds the
// position in the chain. Any leaf but the chosen one has on its path a link that the receiver did not get.
import { bytesOf, checkInteger, concatBytes, toBits } from '@pn/core';
import { check, is } from '@pn/core/internal';
import { pieceAt } from './bits.js';
import { readOptions } from './checks.js';
import type { OtChoice, OtOptions, OtReceiver, OtSender, OtSizes } from './transfer.js';
import { TweakedHash } from './tweaked-hash.js';

const KEY_BYTES = 16;
const MAX_KEYS = 2 ** 24;

const chainHash = (context: Uint8Array) => new TweakedHash('pn/ot/keys/chain/v1', context, 32);

/** The transfers that a choice among `n` keys spends: ⌈log₂ n⌉, but one for a lone key, so that it is random too. */
export function keyTransfers(n: number): number {
  return Math.max(1, 32 - Math.clz32(checkInteger('the number of keys', n, 1, MAX_KEYS) - 1));
}

/** The exact lengths of the messages of a choice among `n` keys, over transfers of the given sizes. */
export function keySizes(n: number, sizes: OtSizes): { request: number; response: number } {
  const count = keyTransfers(n);
  check('sizes', sizes, is.methods('requestBytes', 'responseBytes'));
  return { request: sizes.requestBytes(count), response: sizes.responseBytes(count, KEY_BYTES) };
}

/** What the first `count` nodes of a level hash: each one's parent, then its link, as two 64-bit words each. */
function levelInputs(parentKeys: Uint8Array, bothLinks: Uint8Array, count: number): Uint8Array {
  const parents = new BigInt64Array(parentKeys.buffer);
  const links = new BigInt64Array(bothLinks.buffer);
  const inputs = new BigInt64Array(4 * count);
  for (let node = 0; node < count; node++) {
    inputs[4 * node] = parents[node & ~1];
    inputs[4 * node + 1] = parents[node | 1];
    inputs[4 * node + 2] = links[2 * (node & 1)];
    inputs[4 * node + 3] = links[2 * (node & 1) + 1];
  }
  return bytesOf(inputs);
}

/**
 * Draws `n` keys of 16 bytes, end to end, and answers a request of `chooseKey`, which opens just one of them.
 *
 * @example
 * const wanted = chooseKey(receiver, 7500, 42, { context });
 * const { response, keys } = offerKeys(sender, wanted.request, 7500, { context });
 * const key = wanted.open(response); // keys.slice(42 * 16, 43 * 16)
 * @throws PnError `bad-input` for a wrong argument or too few transfers, and `bad-message` for a malformed request.
 */
export function offerKeys(
  sender: OtSender,
  request: Uint8Array,
  n: number,
  options: OtOptions,
): { response: Uint8Array; keys: Uint8Array } {
  check('sender', sender, is.methods('answer'));
  const depth = keyTransfers(n);
  const { context, random } = readOptions(options);
  const zeros = random(depth * KEY_BYTES);
  const ones = random(depth * KEY_BYTES);
  const response = sender.answer(request, zeros, ones, KEY_BYTES);
  const hash = chainHash(context);
  let keys: Uint8Array = new Uint8Array(KEY_BYTES);
  for (let step = 0; step < depth; step++) {
    const links = concatBytes([pieceAt(zeros, step, KEY_BYTES), pieceAt(ones, step, KEY_BYTES)]);
    const count = ((n - 1) >>> (depth - 1 - step)) + 1;
    keys = hash.expand(2 << step, levelInputs(keys, links, count), KEY_BYTES);
  }
  return { response, keys };
}

/**
 * Asks for key `index` of the `n` that `offerKeys` draws. The response opens to its 16 bytes.
 *
 * @throws PnError `bad-input` for a wrong argument or too few transfers.
 */
export function chooseKey(receiver: OtReceiver, n: number, index: number, options: OtOptions): OtChoice {
  check('receiver', receiver, is.methods('choose'));
  const depth = keyTransfers(n);
  checkInteger('the index of the key', index, 0, n - 1);
  const hash = chainHash(readOptions(options).context);
  const choice = receiver.choose(toBits(index, depth).reverse(), KEY_BYTES);
  return {
    request: choice.request,
    open(response) {
      const links = choice.open(response);
      let key: Uint8Array = new Uint8Array(KEY_BYTES);
      for (let step = 0; step < depth; step++) {
        const node = (2 << step) + (index >>> (depth - 1 - step));
        key = hash.expand(node, concatBytes([key, pieceAt(links, step, KEY_BYTES)]), KEY_BYTES);
      }
      return key;
    },
  };
}
