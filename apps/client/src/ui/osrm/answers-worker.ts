import { parentPort } from 'node:worker_threads';
import { answerOf } from './answer.js';
import { unpackJourney } from './journey.js';
import type { Presentation } from './options.js';

/** Asks for a journey as the bytes of OSRM's JSON. */
export interface AnswerOrder {
  readonly journey: SharedArrayBuffer;
  readonly layout: Presentation;
}

parentPort?.on('message', ({ journey, layout }: AnswerOrder) => {
  const body = new TextEncoder().encode(JSON.stringify(answerOf(unpackJourney(journey), layout)));
  parentPort?.postMessage(body, [body.buffer]);
});
