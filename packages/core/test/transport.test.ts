import { socketTransport, transportPair } from '@pn/core/internal';
import { expect, test, vi } from 'vitest';

test('a second receive takes the next frame, and the first fails where it would hang', async () => {
  const [near, far] = transportPair();
  const first = near.receive();
  const second = near.receive();
  far.send(Uint8Array.of(7));
  await expect(first).rejects.toMatchObject({ name: 'PnError', code: 'bad-input' });
  expect(await second).toEqual(Uint8Array.of(7));
});

test('a socket is sent nothing but bytes', () => {
  const socket = { binaryType: '', readyState: 1, send: vi.fn(), close() {}, addEventListener() {} };
  expect(() => socketTransport(socket).send('text' as never)).toThrow('frame must be a Uint8Array');
  expect(socket.send).not.toHaveBeenCalled();
});
