// Yao's millionaires: two people learn who is richer, and nothing else of each other's wealth.
//
//     node millionaires.mjs [Alice's wealth] [Bob's wealth]
//
// Here both run in one process. Across a network, give each `socketTransport(webSocket)` in place of its end of the pair.
import { toExactBits } from '@pn/core';
import { CircuitBuilder, greaterThan } from '@pn/garble';
import { runEvaluator, runGarbler, transportPair } from '@pn/twoparty';

const BITS = 64;

/** Each party builds this for itself. The calls below refuse to go on if the two differ. */
function comparison() {
  const builder = new CircuitBuilder();
  const alice = builder.input('alice', BITS);
  const bob = builder.input('bob', BITS);
  builder.output('aliceIsRicher', [greaterThan(builder, alice, bob)]);
  builder.output('bobIsRicher', [greaterThan(builder, bob, alice)]);
  return builder.build();
}

function verdict({ aliceIsRicher, bobIsRicher }) {
  if (aliceIsRicher[0]) return 'Alice is richer';
  return bobIsRicher[0] ? 'Bob is richer' : 'they are equally rich';
}

/** toExactBits refuses a number that does not fit, where toBits would drop its high bits. */
function bitsOf(wealth) {
  if (!/^\d+$/.test(wealth)) throw new Error('a wealth must be written in digits alone');
  return toExactBits(BigInt(wealth), BITS);
}

try {
  const [aliceWealth = '5000000000', bobWealth = '1000000000'] = process.argv.slice(2);
  const [aliceEnd, bobEnd] = transportPair();
  const aliceInputs = { alice: bitsOf(aliceWealth) };
  const bobInputs = { bob: bitsOf(bobWealth) };
  const [aliceSees, bobSees] = await Promise.all([
    runGarbler(aliceEnd, comparison(), aliceInputs),
    runEvaluator(bobEnd, comparison(), bobInputs),
  ]);
  console.log(`Alice learns that ${verdict(aliceSees)}.`);
  console.log(`Bob learns that ${verdict(bobSees)}.`);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
