import type { PirScheme } from '@pn/pir';
import type { Suite } from '@pn/protocol';
import { Stopwatch } from './stopwatch.js';

export const PARTS = {
  encode: 'Server: encoding the records',
  encrypt: 'Server: encrypting them',
  gather: 'Server: copying them into blocks',
  serverPir: 'Server: PIR',
  secrets: 'Server: masks, keys and garbling',
  serverOt: 'Server: OT',
  clientPir: 'Client: PIR',
  clientOt: 'Client: OT',
  evaluate: 'Client: encodings and circuit',
} as const;

export type Part = keyof typeof PARTS;

/** Times the parts of a round of the paper's skeleton, by wrapping a suite and a PIR scheme. */
export class PartTimer extends Stopwatch<Part> {
  constructor() {
    super(PARTS);
  }

  pir(scheme: PirScheme): PirScheme {
    return {
      ...scheme,
      createClient: (...given) => {
        const client = scheme.createClient(...given);
        const query = this.timed('clientPir', (...asked: Parameters<typeof client.query>) => {
          const made = client.query(...asked);
          return { bytes: made.bytes, decode: this.timed('clientPir', made.decode.bind(made)) };
        });
        return { publicKeys: client.publicKeys, query };
      },
      createServer: (...given) => this.pirServer(scheme.createServer(...given), 'serverPir', 'gather'),
    };
  }

  serverSuite(suite: Suite): Suite {
    const timed = this.timed.bind(this);
    return {
      ...suite,
      cipher: (context) => timed('encrypt', suite.cipher(context)),
      *setUpServer(...given) {
        const { ot, leg } = yield* suite.setUpServer(...given);
        return {
          ot: { answer: timed('serverOt', ot.answer.bind(ot)) },
          leg(tables) {
            const { encodeDestinations, round } = timed('secrets', leg)(tables);
            return {
              encodeDestinations: timed('encode', encodeDestinations),
              round(...plan) {
                const secrets = timed('secrets', round)(...plan);
                return { ...secrets, encodeSources: timed('encode', secrets.encodeSources) };
              },
            };
          },
        };
      },
    };
  }

  clientSuite(suite: Suite): Suite {
    const timed = this.timed.bind(this);
    return {
      ...suite,
      *setUpClient(...given) {
        const client = yield* suite.setUpClient(...given);
        const choose = timed('clientOt', (bits: Uint8Array, bytes: number) => {
          const choice = client.ot.choose(bits, bytes);
          return { request: choice.request, open: timed('clientOt', choice.open.bind(choice)) };
        });
        return {
          ...client,
          ot: { choose },
          round(input) {
            const { choices, finish } = timed('evaluate', client.round)(input);
            return { choices, finish: timed('evaluate', finish) };
          },
        };
      },
    };
  }
}
