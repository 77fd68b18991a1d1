import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { packages, ROOT } from '../../scripts/workspace.mjs';

let scratch: string;

// An example runs in an empty folder, below one that holds our packages, below one that holds everyone else's.
beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), 'pn-readme-'));
  symlinkSync(join(ROOT, 'node_modules'), join(scratch, 'node_modules'), 'junction');
  const scope = join(scratch, 'examples/node_modules/@pn');
  mkdirSync(scope, { recursive: true });
  for (const { name, folder } of packages) symlinkSync(folder, join(scope, name), 'junction');
});

afterAll(() => rmSync(scratch, { recursive: true }));

it.for(packages)('the README of $name has an example that runs as it stands', async ({ name, folder }) => {
  const readme = readFileSync(join(folder, 'README.md'), 'utf8');
  const examples = [...readme.matchAll(/^```ts\r?\n(.*?)^```/gms)].map(([, code]) => code);
  expect(examples.join(), 'a ```ts block that imports the package').toContain(`'@pn/${name}`);
  for (const code of examples) {
    const cwd = mkdtempSync(join(scratch, 'examples', name));
    writeFileSync(join(cwd, 'example.mjs'), code);
    await promisify(execFile)(process.execPath, ['example.mjs'], { cwd, timeout: 120_000 });
  }
});

// exports.test.ts keeps this list complete. Each line is a specifier and a name.
const exported = readFileSync(join(ROOT, 'test/packaging/exports.txt'), 'utf8')
  .trim()
  .split(/\r?\n/)
  .map((line) => line.split(' '));

it.for(packages)('the README of $name names every export', ({ name, folder }) => {
  const readme = readFileSync(join(folder, 'README.md'), 'utf8');
  // Only code counts, since a type such as Route is an ordinary word too.
  const code = readme.match(/```.*?```|`[^`]+`/gs) ?? [];
  const named = new Set(code.join(' ').match(/\w+/g));
  const own = exported.filter(([specifier]) => specifier.split('/')[1] === name).map(([, symbol]) => symbol);
  expect(own).not.toEqual([]);
  expect(own.filter((symbol) => !named.has(symbol))).toEqual([]);
});
