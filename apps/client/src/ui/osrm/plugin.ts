import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { sendFailure } from '../failure.js';
import type { Upstream } from '../upstream.js';
import type { AnswerOrder } from './answers-worker.js';
import type { TripsOutcome } from './journey.js';
import { JourneyQueue } from './queue.js';
import { type OsrmQuestion, readRequest } from './request.js';
import { Thread } from './thread.js';

/** All of OSRM's, so that the others are refused by name. */
const SERVICES = ['route', 'nearest', 'table', 'match', 'trip', 'tile'];

/**
 * OSRM's route service. The server can time any work on a thread that is pacing or relaying a trip, so this one, which
 * relays, only hands things on: one worker runs the journeys in turn, and another writes out the answers.
 */
export async function osrmPlugin(app: FastifyInstance, upstream: Upstream): Promise<void> {
  const trips = new Thread<OsrmQuestion, TripsOutcome>(
    new URL('./trips-worker.js', import.meta.url),
    upstream,
  );
  const answers = new Thread<AnswerOrder, Uint8Array>(new URL('./answers-worker.js', import.meta.url));
  const queue = new JourneyQueue((question) => trips.ask(question));
  app.addHook('onClose', () => Promise.all([trips.close(), answers.close()]));

  async function answer(request: FastifyRequest, reply: FastifyReply) {
    const { question, layout } = readRequest(request.url);
    const hungUp = new AbortController();
    reply.raw.once('close', () => hungUp.abort());
    const outcome = await queue.ask(question, hungUp.signal);
    if (!outcome) return reply.hijack();
    if ('failure' in outcome) return sendFailure(reply, outcome.failure);
    const body = await answers.ask({ journey: outcome.journey, layout });
    return reply.type('application/json; charset=utf-8').send(body);
  }
  for (const service of SERVICES) app.get(`/${service}/*`, answer);
}
