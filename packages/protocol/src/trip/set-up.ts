import type { Random } from '@pn/core';
import {
  announceExtension,
  type CorrelatedOtReceiver,
  type CorrelatedOtSender,
  extensionSizes,
  offerExtension,
} from '@pn/ot';
import type { PirClient, PirScheme, PirServer, Shape } from '@pn/pir';
import { expect, frame, type Party } from '../wire/frames.js';
import { otOptions } from './contexts.js';
import type { TripContext } from './suite.js';

/**
 * The server's side of an OT extension that makes `transfers` ahead of their use. It stops once its challenge is sent,
 * and gives the rest, so that other work can fill that round trip.
 */
export function* beginOtSender(context: TripContext, transfers: number): Party<Party<CorrelatedOtSender>> {
  const sizes = extensionSizes(transfers);
  const offered = offerExtension(transfers, otOptions(context));
  const [[announcement]] = yield {
    send: [frame('ot-offer', offered.offer)],
    receive: [expect('ot-offer', sizes.announcement)],
  };
  // This runs while the client makes its matrix.
  offered.anticipate(announcement);
  const [[matrix]] = yield { receive: [expect('ot-matrix', sizes.matrix)] };
  const challenged = offered.challenge(matrix);
  yield { send: [frame('ot-challenge', challenged.challenge)] };
  return (function* (): Party<CorrelatedOtSender> {
    const [[proof]] = yield { receive: [expect('ot-proof', sizes.proof)] };
    return challenged.verify(proof);
  })();
}

/** The client's side likewise. It stops once its matrix is sent. */
export function* beginOtReceiver(
  context: TripContext,
  transfers: number,
): Party<Party<CorrelatedOtReceiver>> {
  const sizes = extensionSizes(transfers);
  const announced = announceExtension(transfers, otOptions(context));
  const [[offer]] = yield {
    send: [frame('ot-offer', announced.announcement)],
    receive: [expect('ot-offer', sizes.offer)],
  };
  const accepted = announced.accept(offer);
  yield { send: [frame('ot-matrix', accepted.matrix)] };
  return (function* (): Party<CorrelatedOtReceiver> {
    const [[challenge]] = yield { receive: [expect('ot-challenge', sizes.challenge)] };
    const { proof, receiver } = accepted.prove(challenge);
    yield { send: [frame('ot-proof', proof)] };
    return receiver;
  })();
}

/** The keys are for other threads that make a server of their own. */
export function* setUpPirServer(
  pir: PirScheme,
  shapes: readonly Shape[],
): Party<{ pir: PirServer; publicKeys: Uint8Array }> {
  const [[publicKeys]] = yield { receive: [expect('pir-keys', pir.publicKeyBytes(shapes))] };
  return { pir: pir.createServer(shapes, publicKeys), publicKeys };
}

export function* setUpPirClient(pir: PirScheme, shapes: readonly Shape[], random: Random): Party<PirClient> {
  const client = pir.createClient(shapes, random);
  yield { send: [frame('pir-keys', client.publicKeys)] };
  return client;
}
