import { PnError } from '../error.js';
import * as is from '../is.js';
import { check } from '../rules.js';
import { Inbox, type Transport } from './transport.js';

/** What a browser's WebSocket and that of the `ws` package have in common. */
export interface Socket {
  binaryType: string;
  readonly readyState: number;
  /** Why the socket ended, if it can tell. It is set before 'error' or 'close' is heard. */
  readonly failure?: PnError;
  send(frame: Uint8Array<ArrayBuffer>): void;
  close(): void;
  addEventListener(type: 'message', listener: (event: { data: unknown }) => void): void;
  addEventListener(type: 'open' | 'close' | 'error', listener: () => void): void;
}

const CONNECTING = 0;
const OPEN = 1;

/** A transport over a WebSocket, which may still be connecting. */
export function socketTransport(socket: Socket): Transport {
  check('socket', socket, is.methods('send', 'close', 'addEventListener'));
  const inbox = new Inbox();
  const early: Uint8Array[] = [];
  let opened = socket.readyState !== CONNECTING;
  const send = (frame: Uint8Array) => {
    check('frame', frame, is.bytes);
    if (socket.readyState === CONNECTING) early.push(frame);
    else if (socket.readyState === OPEN) socket.send(frame as Uint8Array<ArrayBuffer>);
  };
  const lost = () => {
    if (socket.failure instanceof PnError) inbox.end(socket.failure);
    else inbox.end(opened ? undefined : new PnError('connection', 'the server could not be reached'));
  };

  socket.binaryType = 'arraybuffer';
  socket.addEventListener('open', () => {
    opened = true;
    for (const frame of early.splice(0)) send(frame);
  });
  socket.addEventListener('message', ({ data }) => {
    if (data instanceof ArrayBuffer) inbox.put(new Uint8Array(data));
    else inbox.end(new PnError('bad-message', 'a text frame came where all are binary'));
  });
  socket.addEventListener('close', lost);
  socket.addEventListener('error', lost);
  if (socket.readyState > OPEN) lost();
  return {
    send,
    receive: () => inbox.take(),
    close() {
      inbox.end();
      socket.close();
    },
  };
}
