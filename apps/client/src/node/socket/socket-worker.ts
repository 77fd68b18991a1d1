import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { type Dialling, GuardedSocket } from './guarded.js';
import type { SocketOrder, SocketReport } from './messages.js';

const reports: MessagePort = workerData;
const sockets = new Map<number, GuardedSocket>();

/** It never waits for the other thread, whose queue has no bound. */
function tell(report: SocketReport): void {
  reports.postMessage(report, report.type === 'message' ? [report.frame] : []);
}

function dial(id: number, call: Dialling): void {
  const socket = new GuardedSocket(call);
  sockets.set(id, socket);
  socket.on('open', () => tell({ type: 'open', id }));
  // A Buffer may share its memory with others, so it is a copy that is given away.
  socket.on('message', (data: Buffer) => tell({ type: 'message', id, frame: new Uint8Array(data).buffer }));
  socket.on('close', () => {
    const { failure } = socket;
    sockets.delete(id);
    tell({
      type: 'close',
      id,
      failure: failure && { code: failure.code, message: failure.message, retryAfter: failure.retryAfter },
    });
  });
}

parentPort?.on('message', (order: SocketOrder) => {
  const socket = sockets.get(order.id);
  if (order.type === 'send') socket?.send(order.frame);
  else if (order.type === 'close') socket?.close();
  else {
    try {
      dial(order.id, order.call);
    } catch {
      const failure = { code: 'bad-input', message: "a trip's address must be a ws or wss URL" } as const;
      tell({ type: 'close', id: order.id, failure });
    }
  }
});
