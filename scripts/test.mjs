// Builds, then runs the tests under the working directory: all of them at the root, and a package's own in its folder.
// With --fresh it runs those that have properties, on a new seed and many more inputs. Other arguments go to Vitest.
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { testFiles } from './test-files.mjs';
import { ROOT } from './workspace.mjs';

function node(args, env = {}) {
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit', env: { ...process.env, ...env } });
  return status ?? 1;
}

const vitest = (args, env) => node([join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', ...args], env);

function runFresh(args) {
  const PN_SEED = process.env.PN_SEED || String(randomInt(2 ** 31));
  const PN_RUNS_FACTOR = process.env.PN_RUNS_FACTOR || '10';
  const hasProperties = (file) => readFileSync(join(ROOT, file), 'utf8').includes("'fast-check'");
  const others = testFiles(process.cwd()).filter((file) => !hasProperties(file));
  const command = `PN_SEED=${PN_SEED} PN_RUNS_FACTOR=${PN_RUNS_FACTOR} npm run test:fresh`;
  const notice = `Seed ${PN_SEED}, with ${PN_RUNS_FACTOR} times the runs. To repeat it: ${command}`;
  console.log(notice);
  const status = vitest([...args, ...others.map((file) => `--exclude=${file}`)], { PN_SEED, PN_RUNS_FACTOR });
  console.log(notice);
  return status;
}

// Turbo sets this for a task, and has built what the task needs.
if (!process.env.TURBO_HASH && node([join(ROOT, 'scripts/setup.mjs')]) !== 0) process.exit(1);

const args = process.argv.slice(2).filter((arg) => arg !== '--fresh' && arg !== '--');
process.exitCode = process.argv.includes('--fresh') ? runFresh(args) : vitest(args);
