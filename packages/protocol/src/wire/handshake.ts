import { ByteReader, ByteWriter, labelledHash, PnError } from '@pn/core';
import { check, is } from '@pn/core/internal';
import { frame, payloadOf } from './frames.js';

const VERSION = 1;
export const NONCE_BYTES = 32;
const HASH_BYTES = 32;
const MAX_HELLO_BYTES = 4096;
const MAX_FEATURES = 64;

/** The client's first frame. Nothing in it depends on the route. */
export interface Hello {
  readonly suite: string;
  readonly pir: string;
  /** What the client would like. A server grants those that it knows and allows, and ignores the rest. */
  readonly features: readonly string[];
  /** Empty if there is none. */
  readonly token: string;
  readonly nonce: Uint8Array;
}

/** The server's first frame. */
export interface Welcome<Terms> {
  readonly mapHash: Uint8Array;
  readonly parameters: Terms;
  readonly nonce: Uint8Array;
}

/** How a suite's terms end the welcome. */
export interface TermsCodec<Terms> {
  write(writer: ByteWriter, terms: Terms): void;
  /** Bounds everything that the server claims. */
  read(reader: ByteReader): Terms;
}

export function helloFrame({ suite, pir, features, token, nonce }: Hello): Uint8Array {
  const writer = new ByteWriter().varint(VERSION).text(suite).text(pir).varint(features.length);
  for (const feature of features) writer.text(feature);
  return frame('hello', writer.text(token).bytes(nonce).finish());
}

/** Reads a trip's first frame, so that a server can check its token before it spends anything on the trip. */
export function readHello(bytes: Uint8Array): Hello {
  check('bytes', bytes, is.bytes);
  const reader = new ByteReader(payloadOf(bytes, 'hello'), 'the first frame', 'bad-message');
  const version = reader.varint();
  if (version !== VERSION) {
    throw new PnError(
      'unsupported',
      `it speaks version ${VERSION} of the protocol, and the client version ${version}`,
    );
  }
  if (bytes.length > MAX_HELLO_BYTES) reader.fail('it is too long');
  const suite = reader.text();
  const pir = reader.text();
  const features = Array.from({ length: reader.varint(MAX_FEATURES) }, () => reader.text());
  const hello = { suite, pir, features, token: reader.text(), nonce: reader.bytes(NONCE_BYTES) };
  reader.end();
  return hello;
}

export function welcomeFrame<Terms>(welcome: Welcome<Terms>, codec: TermsCodec<Terms>): Uint8Array {
  const writer = new ByteWriter().bytes(welcome.mapHash).bytes(welcome.nonce);
  codec.write(writer, welcome.parameters);
  return frame('welcome', writer.finish());
}

export function readWelcome<Terms>(bytes: Uint8Array, codec: TermsCodec<Terms>): Welcome<Terms> {
  const reader = new ByteReader(payloadOf(bytes, 'welcome'), "the server's first frame", 'bad-message');
  const mapHash = reader.bytes(HASH_BYTES);
  const nonce = reader.bytes(NONCE_BYTES);
  const parameters = codec.read(reader);
  reader.end();
  return { mapHash, parameters, nonce };
}

/** Binds every hash and cipher of a trip to both nonces and to all that was agreed. */
export function tripId(hello: Uint8Array, welcome: Uint8Array): Uint8Array {
  return labelledHash('pn/protocol/trip/v1')(hello, welcome);
}
