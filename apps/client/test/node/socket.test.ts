import { once } from 'node:events';
import { createServer } from 'node:http';
import { Worker } from 'node:worker_threads';
import { MAX_FRAME_BYTES, socketTransport } from '@pn/protocol';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { run } from '../../../../test/commands.js';
import { createDialler } from '../../dist/node/dialler.js';
import { deadPort, listen } from './mocks.js';

const DIALLER = new URL('../../dist/node/dialler.js', import.meta.url).href;
const dialler = createDialler({}, {});
const steps = { blocked: 0, drained: 1, closed: 2, bytesHeard: 3 };
const opened = (socket) => new Promise((resolve) => socket.addEventListener('open', resolve));
const repeat = (count, bytes) => Buffer.concat(Array(count).fill(Buffer.from(bytes)));

function longHeader(length) {
  const header = Buffer.from([0x82, 127, 0, 0, 0, 0, 0, 0, 0, 0]);
  header.writeUInt32BE(length, 6);
  return header;
}

/** Blocks this thread from before the server writes `bytes` until the server has seen `step`. */
async function blockedUntil(step, bytes, fin = false) {
  const flags = new Int32Array(new SharedArrayBuffer(16));
  const workerData = { flags, steps, bytes: Buffer.from(bytes), fin };
  const server = new Worker(new URL('./hostile-server.mjs', import.meta.url), { workerData, execArgv: [] });
  onTestFinished(() => server.terminate());
  const [port] = await once(server, 'message');
  const socket = dialler.openSocket(`ws://127.0.0.1:${port}`);
  const transport = socketTransport(socket);
  await opened(socket);
  Atomics.store(flags, steps.blocked, 1);
  Atomics.notify(flags, steps.blocked);
  expect(Atomics.wait(flags, step, 0, 20_000)).not.toBe('timed-out');
  return { socket, transport, flags };
}

async function socketServer(onSocket) {
  const server = createServer();
  new WebSocketServer({ server }).on('connection', onSocket);
  return `ws://127.0.0.1:${await listen(server)}`;
}

test('more than the kernel can hold is read while the calling thread is blocked', async () => {
  const frame = Buffer.concat([longHeader(MAX_FRAME_BYTES), Buffer.alloc(MAX_FRAME_BYTES, 7)]);
  const { transport, flags } = await blockedUntil(steps.drained, repeat(4, frame));
  for (let i = 0; i < 4; i++) expect(frame.subarray(10).equals(await transport.receive())).toBe(true);
  expect(flags[steps.closed]).toBe(0);
  transport.close();
});

test.for([
  ['a ping', [0x89, 0]],
  ['a pong', repeat(1000, [0x8a, 0])],
  ['a text frame', [0x81, 1, 65]],
  ['a frame of over', longHeader(MAX_FRAME_BYTES + 1)],
  ['a malformed frame', Buffer.concat([Buffer.from([2, 0]), repeat(1_000_000, [0, 0])])],
  ['frames that were not asked for', repeat(9, [0x82, 0]), 8],
])(
  '%s: the connection ends unanswered while the calling thread is blocked',
  async ([what, bytes, passed = 0]) => {
    const { transport, flags } = await blockedUntil(
      steps.closed,
      Buffer.concat([Buffer.from(bytes), Buffer.from([0x82, 0])]),
    );
    expect(flags[steps.bytesHeard]).toBe(0);
    for (let i = 0; i < passed; i++) await transport.receive();
    await expect(transport.receive()).rejects.toMatchObject({
      name: 'PnError',
      code: 'bad-message',
      message: expect.stringContaining(`the server sent ${what}`),
    });
  },
);

test.for([
  ['close', [0x88, 0], false],
  ['close with a code', [0x88, 2, 3, 232], false],
  ['FIN', [], true],
])("the server's %s is answered while the calling thread is blocked", async ([, bytes, fin]) => {
  const { transport, flags } = await blockedUntil(steps.closed, [0x82, 1, 5, ...bytes], fin);
  expect(flags[steps.bytesHeard] > 0).toBe(!fin);
  expect([...(await transport.receive())]).toEqual([5]);
  await expect(transport.receive()).rejects.toThrow(/connection was lost/);
});

test('what came before a frame is sent is heard by then, even if the calling thread was never idle', async () => {
  const { socket } = await blockedUntil(steps.closed, repeat(3, [0x82, 0]), true);
  let heard = 0;
  socket.addEventListener('message', () => heard++);
  socket.send(Uint8Array.of(1));
  expect(heard).toBe(3);
});

test('each frame sent allows eight more, and its sender keeps it', async () => {
  const url = await socketServer((peer) =>
    peer.on('message', (frame) => {
      for (let i = 0; i < 8; i++) peer.send(frame);
    }),
  );
  const transport = socketTransport(dialler.openSocket(url));
  const frame = Uint8Array.of(1, 2, 3);
  for (let round = 0; round < 3; round++) {
    transport.send(frame);
    for (let i = 0; i < 8; i++) expect([...(await transport.receive())]).toEqual([1, 2, 3]);
  }
  transport.close();
});

test('a socket for the relay carries its headers, cannot be paused, and is guarded too', async () => {
  const url = await socketServer((peer, { headers }) =>
    peer.on('message', () => {
      peer.send(Buffer.from(headers.authorization));
      peer.send('text');
    }),
  );
  const socket = dialler.dial(url, { authorization: 'Bearer x' });
  const heard = [];
  socket.on('message', (frame) => heard.push(String(frame)));
  await once(socket, 'open');
  socket.pause();
  await new Promise((resolve) => socket.send(Buffer.of(1), resolve));
  await once(socket, 'close');
  expect([heard, socket.failure.code]).toEqual([['Bearer x'], 'bad-message']);
});

test('a server that is not there could not be reached', async () => {
  const transport = socketTransport(dialler.openSocket(`ws://127.0.0.1:${await deadPort()}`));
  await expect(transport.receive()).rejects.toThrow('the server could not be reached');
});

test.for([
  [503, '7', { code: 'busy', retryAfter: 7, message: expect.stringMatching(/shutting down.*again in 7 s/) }],
  [429, 'soon', { code: 'busy', retryAfter: 5 }],
  [403, '', { code: 'denied' }],
  [502, '', { code: 'connection', message: expect.stringContaining('proxy in front') }],
  [426, '', { code: 'connection', message: expect.stringContaining('passes WebSockets on') }],
])(
  'a trip that is answered with status %i says so, without waiting for a body',
  async ([status, wait, error]) => {
    const server = createServer((_, response) =>
      response.writeHead(status, { 'retry-after': wait }).flushHeaders(),
    );
    const transport = socketTransport(dialler.openSocket(`ws://127.0.0.1:${await listen(server)}`));
    await expect(transport.receive()).rejects.toMatchObject(error);
  },
);

const runScript = (script) => run(process.execPath, ['-e', script]);

test.for(['process', 'worker'])(
  'a %s lives until its last frames have left, and no longer',
  async (caller) => {
    const lengths = [];
    let closed;
    const url = await socketServer((peer) => {
      closed = once(
        peer.on('message', ({ length }) => lengths.push(length)),
        'close',
      );
    });
    const script = `import('${DIALLER}').then(({ createDialler }) => {
    const socket = createDialler({}).openSocket('${url}');
    socket.addEventListener('open', () => {
      for (const length of [1, 100000, 2]) socket.send(new Uint8Array(length));
      socket.close();
    });
  })`;
    const inWorker = `new worker_threads.Worker(${JSON.stringify(script)}, { eval: true })`;
    expect(await runScript(caller === 'worker' ? inWorker : script)).toMatchObject({ status: 0, stderr: '' });
    await closed;
    expect(lengths).toEqual([1, 100_000, 2]);
  },
);

test('a thread that dies fails its sockets clearly, and the next one, being idle, keeps nothing alive', async () => {
  const url = await socketServer(() => {});
  const { status, stdout } = await runScript(`import('${DIALLER}').then(({ createDialler }) => {
    const threads = [];
    process.on('worker', (thread) => threads.push(thread));
    const dialler = createDialler({});
    const first = dialler.openSocket('${url}');
    const second = dialler.openSocket('${url}');
    first.addEventListener('open', () => threads[0].terminate());
    second.addEventListener('close', () => {
      console.log(threads.length, first.failure.code, second.failure.message);
      dialler.warmUp();
    });
  })`);
  expect([status, stdout]).toEqual([
    0,
    '1 system the thread that holds the connection failed: it was ended\n',
  ]);
});
