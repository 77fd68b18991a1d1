// The extension of Ishai, Kilian, Nissim and Petrank (2003), with the column-by-column check that Keller, Orsini and
// Scholl took from SoftSpokenOT for their 2022 revision (ePrint 2015/546, Figure 10).
//
// The parties swap roles for the base OTs. The receiver expands both seeds of column i to t_i and t'_i, and sends
// u_i = t_i + t'_i + x, for random choices x. The sender, who chose seeds by the bits of Δ, gets q_i = t_i + Δ_i·x.
import { checkLength, concatBytes, equalBytes, PnError } from '@pn/core';
import { checkBytes } from '@pn/core/internal';
import { bitAt } from '../bits.js';
import { checkCount, readOptions } from '../checks.js';
import { POINT_BYTES } from '../group/ristretto.js';
import type { CorrelatedOtReceiver, CorrelatedOtSender, OtOptions } from '../transfer.js';
import { TweakedHash } from '../tweaked-hash.js';
import { chooseSeeds, offerSeeds, SEED_BYTES } from './base.js';
import {
  addToColumns,
  addWhere,
  BLOCK_BYTES,
  COLUMNS,
  columnBytes,
  digestColumns,
  intoRows,
  keepWhere,
} from './matrix.js';
import { correctingReceiver, correctingSender } from './online.js';

/** The sender, having made the first of the set-up's four messages. Each step of the set-up runs at most once. */
export interface ExtensionOffer {
  readonly offer: Uint8Array;
  /** Optional: takes the receiver's announcement, and does the costly part of `challenge` before the matrix comes. */
  anticipate(announcement: Uint8Array): void;
  /** Takes the receiver's matrix, and only then draws the challenge. */
  challenge(matrix: Uint8Array): ExtensionChallenge;
}

/** The receiver, having done all that does not need the offer. */
export interface ExtensionAnnouncement {
  /** The first bytes of the matrix. They may be sent at once, for the sender's `anticipate`. */
  readonly announcement: Uint8Array;
  accept(offer: Uint8Array): ExtensionMatrix;
}

/** The receiver, having made the second message. */
export interface ExtensionMatrix {
  readonly matrix: Uint8Array;
  /** Answers one challenge. An answer to a second would give away choices. */
  prove(challenge: Uint8Array): ExtensionProof;
}

/** The sender, having made the third message. */
export interface ExtensionChallenge {
  readonly challenge: Uint8Array;
  /** Gives the sender if the receiver's matrix passes the check. There is no second try. */
  verify(proof: Uint8Array): CorrelatedOtSender;
}

/** The receiver, ready for use. Its first request may travel with the last message. */
export interface ExtensionProof {
  readonly proof: Uint8Array;
  readonly receiver: CorrelatedOtReceiver;
}

/** The exact lengths of the set-up's messages, for `count` transfers. */
export function extensionSizes(count: number): {
  offer: number;
  announcement: number;
  matrix: number;
  challenge: number;
  proof: number;
} {
  return {
    offer: COLUMNS * POINT_BYTES,
    announcement: POINT_BYTES,
    matrix: POINT_BYTES + COLUMNS * columnBytes(checkCount(count)),
    challenge: SEED_BYTES,
    proof: (1 + COLUMNS) * BLOCK_BYTES,
  };
}

/** A step that takes one message of a known length. Even a message that fails uses it up. */
function step<Next>(subject: string, length: number, run: (message: Uint8Array) => Next) {
  let pending: typeof run | undefined = run;
  return (message: Uint8Array): Next => {
    checkBytes(subject, message);
    const now = pending;
    pending = undefined;
    if (!now) throw new PnError('bad-message', `${subject} came twice; start a new set-up`);
    checkLength(subject, message, length, 'bad-message');
    return now(message);
  };
}

/** How both parties stretch seeds. Each seed is stretched once, to its whole length, so no stream restarts. */
function expanders(count: number, context: Uint8Array) {
  const challenges = new TweakedHash('pn/ot/extension/challenge/v1', context, SEED_BYTES);
  return {
    generator: new TweakedHash('pn/ot/extension/column/v1', context, SEED_BYTES),
    coefficients: (challenge: Uint8Array) =>
      challenges.expand(0, challenge, columnBytes(count) - BLOCK_BYTES),
  };
}

/**
 * Starts the sender's side of a set-up that makes `count` transfers ahead of their use.
 *
 * @example
 * const offered = offerExtension(1000, { context });
 * const accepted = acceptExtension(offered.offer, 1000, { context });
 * const challenged = offered.challenge(accepted.matrix);
 * const { proof, receiver } = accepted.prove(challenged.challenge);
 * const sender = challenged.verify(proof);
 * @throws PnError `bad-input` for a wrong argument. Its steps throw `bad-message` for a message that is malformed,
 * repeated or false.
 */
export function offerExtension(count: number, options: OtOptions): ExtensionOffer {
  const sizes = extensionSizes(count);
  const { context, random } = readOptions(options);
  const { generator, coefficients } = expanders(count, context);
  const delta = random(BLOCK_BYTES);
  const deltaBits = Uint8Array.from({ length: COLUMNS }, (_, i) => bitAt(delta, i));
  const base = chooseSeeds(deltaBits, context, random);

  let opened: { key: Uint8Array; seeds: Uint8Array } | undefined;
  function seedsFor(key: Uint8Array): Uint8Array {
    opened ??= { key: new Uint8Array(key), seeds: base.open(key) };
    if (equalBytes(key, opened.key)) return opened.seeds;
    throw new PnError('bad-message', 'the matrix of the OT extension does not start with its announcement');
  }
  const anticipate = step('the announcement of the OT extension', sizes.announcement, (key) => {
    seedsFor(key);
  });

  const challenge = step('the matrix of the OT extension', sizes.matrix, (matrix): ExtensionChallenge => {
    const seeds = seedsFor(matrix.subarray(0, POINT_BYTES));
    const q = generator.mask(0, seeds, keepWhere(matrix.subarray(POINT_BYTES), deltaBits));
    const seed = random(SEED_BYTES);
    const chi = coefficients(seed);

    const verify = step('the proof of the OT extension', sizes.proof, (proof) => {
      // The digest is linear, so an honest receiver's digests of x and t_i satisfy q_i = t_i + Δ_i·x too.
      const claimed = addWhere(proof.subarray(BLOCK_BYTES), delta, proof.subarray(0, BLOCK_BYTES));
      if (!equalBytes(digestColumns(q, chi), claimed)) {
        throw new PnError(
          'bad-message',
          'the check of the OT extension failed: the receiver cheated, a message was damaged, or the contexts differ',
        );
      }
      return correctingSender(intoRows(q, count), delta, context);
    });
    return { challenge: seed, verify };
  });
  return { offer: base.points, anticipate, challenge };
}

/**
 * Starts the receiver's side of the set-up before the offer has come, with the same `count` and context as the
 * sender's. With the announcement sent ahead, the two parties do most of their curve arithmetic at the same time.
 */
export function announceExtension(count: number, options: OtOptions): ExtensionAnnouncement {
  const sizes = extensionSizes(count);
  const { context, random } = readOptions(options);
  const { generator, coefficients } = expanders(count, context);
  const base = offerSeeds(context, random);
  const x = random(columnBytes(count));

  const accept = step('the offer of the OT extension', sizes.offer, (offer): ExtensionMatrix => {
    const { zeros, ones } = base.open(offer);
    const t = generator.expand(0, zeros, x.length);
    const matrix = concatBytes([base.key, t]);
    addToColumns(generator.mask(0, ones, matrix.subarray(POINT_BYTES)), x);

    const prove = step('the challenge of the OT extension', sizes.challenge, (challenge): ExtensionProof => {
      const chi = coefficients(challenge);
      const proof = concatBytes([digestColumns(x, chi), digestColumns(t, chi)]);
      return { proof, receiver: correctingReceiver(intoRows(t, count), x, context) };
    });
    return { matrix, prove };
  });
  return { announcement: base.key.slice(), accept };
}

/**
 * Starts the receiver's side of the set-up, with the same `count` and context as the sender's. `offerExtension` has an example.
 *
 * @throws PnError `bad-input` for a wrong argument, and `bad-message` for a malformed offer.
 */
export function acceptExtension(offer: Uint8Array, count: number, options: OtOptions): ExtensionMatrix {
  return announceExtension(count, options).accept(offer);
}
