import { execFile } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { packages, ROOT } from '../../scripts/workspace.mjs';

/** What each example prints. */
const RUNS = [
  {
    file: 'millionaires.mjs',
    prints: 'Alice learns that Alice is richer.\nBob learns that Alice is richer.\n',
  },
  {
    file: 'own-graph.mjs',
    prints: 'hub: home, park, work\nlean: home, park, work\nndss16: home, park, work\n',
  },
  { file: 'route-over-socket.mjs', prints: 'harbour, bridge, station\n' },
  { file: 'key-value.mjs', prints: 'Ada: 1815\nÉmile: 1858\nroom 4711: 24711\nGrace: not found\n' },
];

let scratch: string;

// The copy has our packages beside it and of other people's only ws, as after the documented install.
beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), 'pn-examples-'));
  cpSync(join(ROOT, 'examples'), scratch, {
    recursive: true,
    filter: (path) => basename(path) !== 'node_modules',
  });
  const scope = join(scratch, 'node_modules/@pn');
  mkdirSync(scope, { recursive: true });
  symlinkSync(join(ROOT, 'node_modules/ws'), join(scope, '../ws'), 'junction');
  for (const { name, folder } of packages) symlinkSync(folder, join(scope, name), 'junction');
});

afterAll(() => rmSync(scratch, { recursive: true }));

it('every example is run here and listed in the README', () => {
  const files = readdirSync(join(ROOT, 'examples')).filter((name) => name.endsWith('.mjs'));
  expect(new Set(RUNS.map(({ file }) => file))).toEqual(new Set(files));
  const readme = readFileSync(join(ROOT, 'examples/README.md'), 'utf8');
  expect(files.filter((file) => !readme.includes(`(${file})`))).toEqual([]);
});

it.for(RUNS)('$file prints what it should', async ({ file, prints }) => {
  const { stdout } = await promisify(execFile)(process.execPath, [file], { cwd: scratch, timeout: 120_000 });
  expect(stdout).toMatch(prints);
});

it('an example runs where it lies in a clone', async () => {
  const [{ file, prints }] = RUNS;
  const { stdout } = await promisify(execFile)(process.execPath, [join('examples', file)], { cwd: ROOT });
  expect(stdout).toBe(prints);
});

it('key-value.mjs makes the same queries of a server that has spoilt its buckets', async () => {
  const honest = 'server.answer(shape, query, database)';
  const lying = "(console.log('query'), server.answer(shape, query, database.fill(255)))";
  const source = readFileSync(join(scratch, 'key-value.mjs'), 'utf8');
  writeFileSync(join(scratch, 'spoilt.mjs'), source.replace(honest, lying));
  const { stdout } = await promisify(execFile)(process.execPath, ['spoilt.mjs', 'Ada', 'Grace'], {
    cwd: scratch,
  });
  expect(stdout).toBe('query\nquery\nAda: not found\nGrace: not found\n');
});
