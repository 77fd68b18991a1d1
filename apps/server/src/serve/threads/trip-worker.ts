import { setPriority } from 'node:os';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { describeFailure, equalBytes, PnError } from '@pn/core';
import { Inbox, serveTrip, type TripMap } from '@pn/protocol';
import type { SharedTables } from '../../tables/kind.js';
import { SUITES } from '../suites.js';
import { collectSoon } from './collect.js';
import { Help } from './help.js';
import {
  type FromThread,
  type HelpCall,
  type MapData,
  postFrame,
  type ThreadData,
  type ToThread,
  type TripOrder,
} from './messages.js';

/** A thread at this niceness gets a third of the share of the others. */
const NICENESS = 5;

const port = parentPort as MessagePort;
const post = (message: FromThread) => port.postMessage(message);
const { role, idleThreads }: ThreadData = workerData;
const help = new Help(post, idleThreads);
const maps = new Map<string, { readonly map: TripMap; shared: SharedTables; serial: number }>();
const inboxes = new Map<number, Inbox>();
/** Whether a running trip may hold tables that have been replaced. */
let holdsOldTables = false;

/** A rebuilt map gets a new entry, so running trips keep the old one and never see another map's tables. */
function update({ name, graph, hash, shared, serial }: MapData): void {
  const known = maps.get(name);
  if (known && equalBytes(known.map.hash, hash)) Object.assign(known, { shared, serial });
  else maps.set(name, { map: { graph, hash }, shared, serial });
  holdsOldTables = inboxes.size > 0;
  if (known) collectSoon();
}

async function run(id: number, order: TripOrder, inbox: Inbox): Promise<void> {
  const entry = maps.get(order.map);
  if (!entry) throw new PnError('system', 'a thread was given a trip before its map');
  const transport = {
    send: (frame: Uint8Array) => postFrame(port, id, frame),
    receive: () => inbox.take(),
    close: () => inbox.end(),
  };
  const { tables, hubTables } = entry.shared;
  const { paillierBits } = order;
  const paillier = async () => (await import('@pn/protocol/paillier')).paillierPir({ bits: paillierBits });
  await serveTrip(transport, {
    ...order,
    map: entry.map,
    // A trip whose kind of tables is dropped under it keeps those that it began with.
    tables: tables && (() => entry.shared.tables ?? tables),
    hubTables: hubTables && (() => hubTables),
    scanHelpers: help.forTrip(id, order.map, entry.serial),
    suites: [SUITES[order.suite].suite],
    pir: paillierBits === undefined ? undefined : paillier,
    onRound: (milliseconds) => post({ type: 'round', id, milliseconds }),
  });
}

function start(id: number, order: TripOrder): void {
  const inbox = new Inbox();
  inboxes.set(id, inbox);
  run(id, order, inbox)
    .then(
      () => post({ type: 'done', id }),
      (error: unknown) => {
        const code = error instanceof PnError ? error.code : 'system';
        post({ type: 'done', id, fault: { code, reason: describeFailure(error).line } });
      },
    )
    .finally(() => {
      inboxes.delete(id);
      if (inboxes.size > 0 || !holdsOldTables) return;
      holdsOldTables = false;
      collectSoon();
    });
}

function giveHelp(call: HelpCall): void {
  const entry = maps.get(call.map);
  help.give(call, entry?.serial === call.serial ? entry.shared.hubTables : undefined, entry?.map);
}

port.on('message', (message: ToThread) => {
  if (message.type === 'frame') inboxes.get(message.id)?.put(message.frame);
  else if (message.type === 'hang-up') inboxes.get(message.id)?.end();
  else if (message.type === 'start') start(message.id, message.order);
  else if (message.type === 'help') giveHelp(message.call);
  else if (message.type === 'helped') help.hear(message.id, message.shares);
  else update(message.data);
});

// Only on Linux is a priority the thread's own, and not that of the whole process.
if (role === 'alone' && process.platform === 'linux') {
  try {
    setPriority(NICENESS);
  } catch {
    // The process is already nicer than that.
  }
}
post({ type: 'ready' });
