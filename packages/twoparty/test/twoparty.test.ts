import { createHash } from 'node:crypto';
import { seededRandom, toExactBits } from '@pn/core';
import { add, CircuitBuilder, evaluatePlain, greaterThan, multiply } from '@pn/garble';
import { runEvaluator, runGarbler, transportPair } from '@pn/twoparty';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';

function circuitOf(gadget = add, names = ['a', 'b', 'c']) {
  const builder = new CircuitBuilder();
  const [a, b, c] = names.map((name) => builder.input(name, 5));
  builder.output('number', gadget(builder, a, b));
  builder.output('flag', [greaterThan(builder, b, c)]);
  return builder.build();
}

const circuit = circuitOf();
const values = { a: toExactBits(19, 5), b: toExactBits(7, 5), c: toExactBits(3, 5) };
const { a, ...others } = values;

/** Runs both parties. Each side may replace its call, circuit or inputs, give options, and change the frames that it sends. */
async function run(garbler = {}, evaluator = {}, ends = transportPair()) {
  const sides = [
    { call: runGarbler, inputs: { a }, ...garbler },
    { call: runEvaluator, inputs: others, ...evaluator },
  ];
  const sent = [[], []];
  const calls = sides.map(
    ({ call, inputs, circuit: own = circuit, alter = (frame) => frame, ...options }, i) => {
      const send = (frame) => ends[i].send(alter(frame, sent[i].push(frame) - 1));
      return call({ ...ends[i], send }, own, inputs, { random: seededRandom(i), ...options }).catch(
        (error) => error,
      );
    },
  );
  return { results: await Promise.all(calls), sent };
}

const failure = (code, cause = /./) =>
  expect.objectContaining({ name: 'PnError', code, message: expect.stringMatching(cause) });
const flipping = (place, at) => (frame, number) =>
  number === place ? frame.with(at, frame.at(at) ^ 1) : frame;

test('both get what the circuit computes in the clear, however the inputs are divided', async () => {
  const law = fc.asyncProperty(
    fc.array(fc.nat(31), { minLength: 3, maxLength: 3 }),
    fc.nat(7),
    async (numbers, owners) => {
      const all = numbers.map((number, i) => ['abc'[i], toExactBits(number, 5)]);
      const inputsOf = (side) =>
        Object.fromEntries(all.filter((_, i) => ((owners >> i) & 1) === side).reverse());
      const { results } = await run({ inputs: inputsOf(0) }, { inputs: inputsOf(1) });
      expect(results).toEqual(Array(2).fill(evaluatePlain(circuit, Object.fromEntries(all))));
    },
  );
  await fc.assert(law, {
    numRuns: 10,
    examples: [
      [[31, 31, 0], 0],
      [[1, 2, 3], 7],
    ],
  });
});

test('an evaluator that alone learns the outputs sends nothing after its choice, and the transport serves again', async () => {
  const ends = transportPair();
  const expected = evaluatePlain(circuit, values);
  const { results, sent } = await run({ reveal: 'evaluator' }, { reveal: 'evaluator' }, ends);
  expect(results).toEqual([{}, expected]);
  expect(sent[1]).toHaveLength(4);
  expect((await run({}, {}, ends)).results).toEqual([expected, expected]);
});

test.each([
  [/different circuit/, { circuit: circuitOf(multiply) }],
  [/different circuit/, { circuit: circuitOf((builder, x, y) => add(builder, x, y.toReversed())) }],
  [/different circuit/, { circuit: circuitOf(add, ['a', 'c', 'b']) }],
  [/exactly one party/, { inputs: values }],
  [/exactly one party/, { inputs: { b: values.b } }],
  [/who learns/, { reveal: 'evaluator' }],
  [/different context/, { context: Uint8Array.of(1) }],
  [/both parties are the garbler/, { call: runGarbler }],
])('both notice a disagreement, and send only their greetings: %s', async (cause, evaluator) => {
  const { results, sent } = await run({}, evaluator);
  expect(results).toEqual(Array(2).fill(failure('bad-message', cause)));
  expect(sent.flat()).toHaveLength(2);
});

test.each([1, 10, -1])('the garbler refuses outputs that are changed at byte %i', async (at) => {
  const { results } = await run({}, { alter: flipping(4, at) });
  expect(results[0]).toEqual(failure('bad-message', /not the circuit's/));
});

test('the evaluator returns no label that the garbler did not commit to', async () => {
  // The salt of the gate hash follows ten corrections.
  const { results, sent } = await run({ alter: flipping(3, 1 + 160) });
  expect(results).toEqual([failure('connection'), failure('bad-message', /did not commit/)]);
  expect(sent[1]).toHaveLength(4);
});

test('a false proof gets no circuit, and a short frame or another version is refused', async () => {
  const { results, sent } = await run({}, { alter: flipping(3, 20) });
  expect([results[0], sent[0].length]).toEqual([failure('bad-message', /check of the OT/), 3]);
  expect((await run({ alter: (frame) => frame.subarray(0, -1) })).results[1]).toEqual(
    failure('bad-message', /greeting/),
  );
  for (const alter of [(frame) => frame.with(1, 2), (frame) => Uint8Array.of(...frame.with(1, 2), 0)])
    expect((await run({ alter })).results[1]).toEqual(failure('unsupported'));
});

test.each([runGarbler, runEvaluator])('%o gives up on a silent peer, and hangs up', async (call) => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const [own, other] = transportPair();
  const result = call(own, circuit, { a }).catch((error) => error);
  await vi.advanceTimersByTimeAsync(31_000);
  expect(await result).toEqual(failure('connection', /greeting did not come within 30 s/));
  await other.receive();
  await expect(other.receive()).rejects.toEqual(failure('connection'));
});

test.each([runGarbler, runEvaluator])(
  '%o reports a transport that throws as a lost connection',
  async (call) => {
    const fail = () => {
      throw new Error('write after end');
    };
    await expect(call({ send: fail, receive: fail, close: fail }, circuit, { a })).rejects.toEqual(
      failure('connection', /could not send the greeting/),
    );
  },
);

test.each([
  [/not a circuit/, { circuit: {} }],
  [/inputs must be an Object, not a Map/, { inputs: new Map() }],
  [/no input "d"/, { inputs: { d: a } }],
  ...[19, '11001', [1], [0, 0, 0, 0, -1], undefined].map((bits) => [
    /array of 5 bits/,
    { inputs: { a: bits } },
  ]),
  [/reveal must be/, { reveal: 'garbler' }],
  [/context must be/, { context: 'lot 17' }],
  [/patience/, { patience: Number.NaN }],
  [/what random returns/, { random: Math.random }],
])('a wrong argument is named, and the other party is not left waiting: %s', async (cause, garbler) => {
  const { results, sent } = await run(garbler);
  expect([...results, sent[0]]).toEqual([failure('bad-input', cause), failure('connection'), []]);
});

test('a seeded transcript stays the same, so that the wire cannot drift', async () => {
  const hash = createHash('sha256');
  for (const frame of (await run()).sent.flat()) hash.update(`${frame.length} `).update(frame);
  expect(hash.digest('hex')).toMatchInlineSnapshot(
    `"304936956eb44321fab894ed03470e1ca3e05f51c3d750a25b7485c9cf06f8e1"`,
  );
});
