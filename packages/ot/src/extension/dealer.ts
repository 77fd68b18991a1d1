import type { Random } from '@pn/core';
import { checkedRandom } from '@pn/core/internal';
import { checkCount } from '../checks.js';
import type { CorrelatedOtReceiver, CorrelatedOtSender } from '../transfer.js';
import { addWhere, BLOCK_BYTES } from './matrix.js';
import { correctingReceiver, correctingSender } from './online.js';

/**
 * A sender and a receiver for `count` transfers, as the extension leaves them but with no set-up. Whoever deals
 * knows the secrets of both, so this is for tests, rehearsals and a dealer that both parties trust.
 *
 * @throws PnError `bad-input` for a wrong count or generator.
 */
export function dealOts(
  count: number,
  random?: Random,
): { sender: CorrelatedOtSender; receiver: CorrelatedOtReceiver } {
  const draw = checkedRandom(random);
  const q = draw(checkCount(count) * BLOCK_BYTES);
  const x = draw(Math.ceil(count / 8));
  const delta = draw(BLOCK_BYTES);
  const context = draw(BLOCK_BYTES);
  return {
    sender: correctingSender(q, delta, context),
    receiver: correctingReceiver(addWhere(q, x, delta), x, context),
  };
}
