import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { publicEntryPoints } from '../../scripts/workspace.mjs';
import { CALLS } from './calls.js';
import { spoiltCalls, WRONG_VALUES } from './spoil.js';

/** They take any value, or are the checks themselves. */
const TAKE_ANYTHING = ['PnError', 'describeFailure', 'refusalFrame', 'checkInteger', 'checkLength'];

async function errorOf(exported, args: unknown[]) {
  try {
    await (/^class\b/.test(String(exported)) ? new exported(...args) : exported(...args));
    return undefined;
  } catch (error) {
    return error;
  }
}

/** `usual` is the error of the call with the right types, if it has one. The same again means that nothing was noticed. */
function complaint(error, usual): string | undefined {
  if (!error || error.message === usual?.message) return 'was accepted';
  const isClear = error.name === 'PnError' && /^bad-/.test(error.code) && !/\n|\[object/.test(error.message);
  return isClear ? undefined : String(error);
}

/** An export that has no row in the table gets the same wrong value for every argument. */
const blindCalls = ({ length }) =>
  WRONG_VALUES.filter(
    (wrong) => !['string', 'number', 'function'].includes(typeof wrong) && !Array.isArray(wrong),
  )
    .filter(() => length > 0)
    .map((wrong): [string, unknown[]] => [`every argument as ${wrong}`, Array(length).fill(wrong)]);

describe.for(publicEntryPoints)('$specifier', async ({ owner, target }) => {
  const module = await import(join(owner.folder, target.default));
  const names = Object.keys(module).filter(
    (name) => typeof module[name] === 'function' && !TAKE_ANYTHING.includes(name),
  );

  it('refuses an argument of the wrong type with a PnError, in every export', async () => {
    const faults: string[] = [];
    for (const name of names) {
      const good = CALLS[owner.name]?.[name];
      const usual = good && (await errorOf(module[name], good));
      for (const [what, args] of good ? spoiltCalls(good, module[name].length) : blindCalls(module[name])) {
        const fault = complaint(await errorOf(module[name], args), usual);
        if (fault) faults.push(`${name} with ${what}: ${fault}`);
      }
    }
    expect(faults).toEqual([]);
  });
});
