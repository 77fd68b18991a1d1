import type { Random } from '@pn/core';

/** What every party is made with. */
export interface OtOptions {
  /** Names the session and is bound into every hash. Both parties pass the same bytes, and never again. */
  readonly context: Uint8Array;
  /** Where secrets come from. The default is the system's generator. */
  readonly random?: Random;
}

/** A request on its way to the sender, with the secrets that open its answer. */
export interface OtChoice {
  readonly request: Uint8Array;
  /**
   * What was chosen. Only a response of the wrong length is refused: any other gives some bytes, since a failure
   * that depended on the choice would tell it to the sender.
   */
  open(response: Uint8Array): Uint8Array;
}

/** The party that learns one message of each pair. Its work does not depend on which. */
export interface OtReceiver {
  /**
   * Asks for one message of `messageBytes` bytes for each of `bits` (0 or 1, one a byte). They open end to end.
   * Several choices may be pending, but the sender must answer all of them, in the order they were made.
   */
  choose(bits: Uint8Array, messageBytes: number): OtChoice;
}

/** The party that holds the pairs and learns nothing. After one bad request it refuses all others. */
export interface OtSender {
  /**
   * Answers the receiver's next request. `zeros` and `ones` hold the messages for each value of the bits, end to
   * end. Every call spends fresh transfers, so a repeated request counts as a new one.
   */
  answer(request: Uint8Array, zeros: Uint8Array, ones: Uint8Array, messageBytes: number): Uint8Array;
}

/** A receiver that can also make correlated transfers, whose responses are half as long. */
export interface CorrelatedOtReceiver extends OtReceiver {
  /** Like `choose`, for a sender that answers with `answerCorrelated`. Both kinds keep one order. */
  chooseCorrelated(bits: Uint8Array, messageBytes: number): OtChoice;
}

/** A sender that can also make correlated transfers, in which it sets only how the two messages differ. */
export interface CorrelatedOtSender extends OtSender {
  /**
   * Answers a request of `chooseCorrelated`. The messages for 0 are returned as `zeros`, and those for 1 are `zeros`
   * XOR `differences`. The receiver learns nothing of a difference. Only the message that it did not choose is a secret:
   * it may know the other before it asks.
   */
  answerCorrelated(
    request: Uint8Array,
    differences: Uint8Array,
    messageBytes: number,
  ): { response: Uint8Array; zeros: Uint8Array };
}

/** The exact lengths of the two messages of a batch of `count` transfers. */
export interface OtSizes {
  requestBytes(count: number): number;
  responseBytes(count: number, messageBytes: number): number;
}
