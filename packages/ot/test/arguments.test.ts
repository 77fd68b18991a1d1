import * as ot from '@pn/ot';
import { expect, test } from 'vitest';
import { context, expectRefusal, hazayLindell, seeded } from './parties.js';

const one = Uint8Array.of(1);
const options = { context };

test.each([
  ['dealt', () => ot.dealOts(1)],
  ['Hazay–Lindell', () => hazayLindell(seeded('arguments'))],
])("%s transfers name a caller's mistake, and spend nothing on it", (_, setUp) => {
  const { sender, receiver } = setUp();
  for (const bits of [[-1], Int8Array.of(-1), [2], [0.5], [256], ['1'], [1n], [undefined], '1', 1, null])
    expectRefusal(() => receiver.choose(bits, 1), 'bad-input', /choice/);
  const { request, open } = receiver.choose([1], 1);
  for (const wrong of ['a', [7], Uint16Array.of(7), new ArrayBuffer(1), undefined]) {
    expectRefusal(() => sender.answer(request, wrong, one, 1), 'bad-input', /for 0 must be a Uint8Array/);
    expectRefusal(() => sender.answer(request, one, wrong, 1), 'bad-input', /for 1 must be a Uint8Array/);
    expectRefusal(() => sender.answer(wrong, one, one, 1), 'bad-input', /request must be a Uint8Array/);
    expectRefusal(() => open(wrong), 'bad-input', /response must be a Uint8Array/);
  }
  expect(open(sender.answer(request, one, Buffer.from('z'), 1))).toEqual(Uint8Array.of(122));
});

test.each([
  [/random must be a function/, () => ot.dealOts(1, options)],
  [/what random returns/, () => ot.offerExtension(1, { context, random: Math.random })],
  [/what random returns/, () => ot.hazayLindellReceiver({ context, random: () => one })],
  [/need a context/, () => ot.announceExtension(1, { context: 'session' })],
  [/offer .* must be a Uint8Array/, () => ot.acceptExtension('x'.repeat(4096), 1, options)],
  [/set-up .* must be a Uint8Array/, () => ot.hazayLindellSender('x'.repeat(96), options)],
  [/differences must be a Uint8Array/, () => ot.dealOts(1).sender.answerCorrelated(one, 'a', 1)],
  [/sender.answer must be/, () => ot.offerKeys(ot.dealOts(1).receiver, one, 2, options)],
  [/receiver must be/, () => ot.chooseKey(undefined, 2, 0, options)],
  [/the index of the key/, () => ot.chooseKey(ot.dealOts(1).receiver, 2, -1, options)],
  [/sizes must be/, () => ot.keySizes(2)],
  [/number of transfers/, () => ot.extensionSizes('1')],
])('a wrong argument is named: %s', (cause, call) => expectRefusal(call, 'bad-input', cause));
