import { EventEmitter } from 'node:events';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import type { WebSocket } from 'ws';
import { Connection } from '../../dist/serve/connection.js';
import { Seats } from '../../dist/serve/seats.js';
import { dial, drive, fault, hello, knock, metric, startServer, untilMetric } from './clients.js';
import { buildTown } from './town.js';

const town = await buildTown('town');
const RUNNING = 'pn_trips_running{suite="lean"}';
const QUEUED = 'pn_trips_queued{suite="lean"}';

describe('a full server', () => {
  it('queues a few, turns the rest away, and hands on the place of a client that vanishes', async () => {
    const { url } = await startServer([town], { maxTrips: 1, maxQueue: 2 });
    const first = knock(dial(url, 'town'));
    await first.admitted;
    const impatient = knock(dial(url, 'town'));
    await untilMetric(url, QUEUED, 1);
    const patient = drive(url, town);
    await untilMetric(url, QUEUED, 2);
    await expect(knock(dial(url, 'town')).admitted).rejects.toMatchObject(
      fault('busy', /busy; try again in \d+ s/),
    );

    impatient.socket.terminate();
    await untilMetric(url, QUEUED, 1);
    first.socket.terminate();
    await patient;
    await untilMetric(url, RUNNING, 0);
  });

  it('never overfills its seats, and serves its queue in order', () =>
    fc.assert(
      fc.asyncProperty(
        fc.scheduler(),
        fc.integer({ min: 1, max: 3 }),
        fc.nat(4),
        async (scheduler, size, queue) => {
          const seats = new Seats(size, queue, 60_000);
          const started: number[] = [];
          let inside = 0;
          const visit = (id: number) =>
            seats.hold(
              { network: 'a', signal: new AbortController().signal, idleness: () => 0, evict() {} },
              async () => {
                started.push(id);
                if (++inside > size) started.push(-1);
                await scheduler.schedule(Promise.resolve());
                inside--;
                if (id % 2) throw new Error('a trip that fails');
              },
            );
          await scheduler.waitFor(Promise.allSettled(Array.from({ length: 8 }, (_, id) => visit(id))));
          expect(started).toEqual(Array.from({ length: size + queue }, (_, id) => id));
          expect([seats.running, seats.waiting]).toEqual([0, 0]);
        },
      ),
    ));

  it('drops the oldest silent connection for a new one, and bounds those of one address', async () => {
    const { url } = await startServer([town], { maxHandshakes: 1, maxPerAddress: 2 });
    const silent = knock(dial(url, 'town'), null);
    await silent.opened;
    await knock(dial(url, 'town')).admitted;
    await expect(silent.admitted).rejects.toMatchObject(fault('busy', 'it is busy'));
    await knock(dial(url, 'town')).admitted;
    await expect(knock(dial(url, 'town')).admitted).rejects.toMatchObject(
      fault('busy', 'too many connections'),
    );
  });
});

describe('a slow client', () => {
  it('is dropped before its first frame or after it', async () => {
    const { url } = await startServer([town], { idleTimeout: 1 });
    // The wait for a first frame stands still, so that a frame is never late for it. A trip's thread keeps its own time.
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const mute = knock(dial(url, 'town'), null);
    await mute.opened;
    await expect(knock(dial(url, 'town')).ended()).rejects.toMatchObject(fault('connection', 'nothing came'));
    vi.advanceTimersByTime(1000);
    vi.useRealTimers();
    await expect(mute.ended()).rejects.toMatchObject(fault('connection', 'no first frame'));
    await untilMetric(url, RUNNING, 0);
  });

  it('is dropped when its wait in the queue is too long', async () => {
    const { url } = await startServer([town], { maxTrips: 1, queueTimeout: 1 });
    await knock(dial(url, 'town')).admitted;
    await expect(knock(dial(url, 'town')).ended()).rejects.toMatchObject(fault('busy', 'it is busy'));
    expect([await metric(url, RUNNING), await metric(url, QUEUED)]).toEqual([1, 0]);
  });

  it('is dropped when its whole trip is too long', async () => {
    const { url } = await startServer([town], { tripTimeout: 1 });
    await expect(knock(dial(url, 'town')).ended()).rejects.toMatchObject(fault('connection', 'limit of 1 s'));
    await untilMetric(url, RUNNING, 0);
  });
});

describe('bad frames', () => {
  it('get a refusal with a code, and leave the server as it was', async () => {
    const { url } = await startServer([town], { suites: ['lean', 'ndss16'], maxPaillierBits: 2048 });
    const firsts: [Uint8Array, string, string][] = [
      [new Uint8Array(1_000_000), 'bad-message', 'too long'],
      [new Uint8Array(), 'bad-message', '"hello" was due'],
      [Uint8Array.of(1, 99), 'unsupported', 'client version 99'],
      [hello({ suite: 'constructor' }), 'unsupported', 'that suite'],
      [hello({ pir: 'paillier-1024' }), 'unsupported', 'that PIR'],
      [hello({ suite: 'ndss16', pir: 'paillier-3072' }), 'unsupported', '1024 to 2048 bits'],
      [hello({ suite: 'ndss16', pir: 'paillier-512' }), 'unsupported', '1024 to 2048 bits'],
    ];
    for (const [frame, code, message] of firsts)
      await expect(knock(dial(url, 'town'), frame).ended()).rejects.toMatchObject(fault(code, message));
    await expect(knock(dial(url, 'elsewhere')).ended()).rejects.toMatchObject(
      fault('unsupported', 'only town'),
    );

    const seconds: [Uint8Array | string, RegExp][] = [
      [new Uint8Array(5_000_000), /too long/],
      ['text', /text frame/],
      [Uint8Array.of(200), /was due/],
    ];
    for (const [frame, message] of seconds) {
      const client = knock(dial(url, 'town'));
      await client.admitted;
      client.socket.send(frame);
      await expect(client.ended()).rejects.toMatchObject(fault('bad-message', message));
    }

    const refused = { code: expect.stringMatching(/bad-message|unsupported/) };
    await fc.assert(
      fc.asyncProperty(fc.uint8Array({ maxLength: 30 }), fc.nat(14), async (noise, kept) => {
        const frame = Buffer.concat([hello().subarray(0, kept), noise]);
        await expect(knock(dial(url, 'town'), frame).ended()).rejects.toMatchObject(refused);
      }),
      { numRuns: 40 },
    );
    await drive(url, town);
    expect(await metric(url, 'pn_thread_deaths_total')).toBe(0);
  });

  /** An admitted connection whose socket never gets anything out. */
  function stuckConnection() {
    const socket = Object.assign(new EventEmitter(), { send() {}, close() {} });
    const connection = new Connection(socket as unknown as WebSocket, new EventEmitter() as never, () => {});
    connection.hello.catch(() => {});
    const relayed: Uint8Array[] = [];
    connection.admit(1000, (frame) => relayed.push(frame));
    return { socket, connection, relayed };
  }

  it('cannot pile up in front of a busy thread', () => {
    const { socket, connection, relayed } = stuckConnection();
    for (let i = 0; i < 100; i++) socket.emit('message', Buffer.alloc(1), true);
    expect(relayed.length).toBeLessThan(8);
    expect(connection.signal.reason).toMatchObject(fault('bad-message', 'not asked for'));
  });

  it('cannot make answers pile up unread', () => {
    const { connection } = stuckConnection();
    for (let i = 0; i < 8; i++) connection.send(new Uint8Array(1));
    expect(connection.signal.reason).toMatchObject(fault('bad-message', 'does not read'));
  });
});
