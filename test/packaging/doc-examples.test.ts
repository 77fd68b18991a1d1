// An @example is a few lines out of a program. Each is type-checked against the exports, and the values that it takes as given.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { API } from 'typescript/sync';
import { afterAll, expect, it } from 'vitest';
import { packages, publicEntryPoints, ROOT } from '../../scripts/workspace.mjs';
import { scratchFolder } from '../commands.js';

/** The names that an example may use without making them, by their type. */
const GIVEN = {
  Uint8Array: 'context database file hash index labels left right',
  Int16Array: 'leftTable rightTable',
  Float64Array: 'weights',
  number: 'destination otherRow rank round row start',
  TaggedShape: 'shape',
  FileFormat: 'format',
  Circuit: 'circuit',
  Garbling: 'garbling',
  OtSender: 'sender',
  OtReceiver: 'receiver',
  "NetworkSketch['nodes']": 'nodes',
  "NetworkSketch['ways']": 'ways',
  'SegmentSpeed[]': 'speeds',
  PublicMap: 'map',
  StateGraph: 'graph',
  Route: 'route',
  Transport: 'transport',
  PublicFiles: 'publicFiles',
  Tables: 'tables',
  Server: 'server',
  '(path: string, encoding: string) => string': 'readFileSync',
};

const declarations = Object.entries(GIVEN).flatMap(([type, names]) =>
  names.split(' ').map((name) => `declare const ${name}: ${type};`),
);

const examples = packages.flatMap(({ name, folder }) =>
  readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => join(folder, 'src', file))
    .flatMap((path) =>
      [...readFileSync(path, 'utf8').matchAll(/@example\r?\n(.*?)^ *\*(?: @|\/)/gms)].map(([, lines]) => ({
        owner: name,
        source: relative(ROOT, path),
        code: lines.replace(/^ *\*/gm, ''),
      })),
    ),
);

const exported = readFileSync(join(ROOT, 'test/packaging/exports.txt'), 'utf8')
  .trim()
  .split(/\r?\n/)
  .map((line) => line.split(' '));

/** An import of each export that some code names. Of namesakes, that of the example's own package wins. */
function importsFor(code: string, owner: string): string[] {
  return [...new Set(code.match(/\w+/g))].flatMap((word) => {
    const homes = exported.filter(([, name]) => name === word).map(([specifier]) => specifier);
    const home = homes.find((specifier) => specifier.split('/')[1] === owner) ?? homes[0];
    const entry = publicEntryPoints.find(({ specifier }) => specifier === home);
    return entry
      ? `import { ${word} } from ${JSON.stringify(join(entry.owner.folder, entry.target.default))};`
      : [];
  });
}

const scratch = scratchFolder();
const compiler = new API({ cwd: ROOT });
afterAll(() => compiler.close());

it('every package has an @example', () => {
  expect(new Set(examples.map(({ owner }) => owner))).toEqual(new Set(packages.map(({ name }) => name)));
});

it('every @example type-checks', () => {
  const files = examples.map(({ owner, code }, i) => {
    const file = join(scratch, `${i}.mts`);
    const body = [...declarations, '{', code, '}'].join('\n');
    writeFileSync(file, [...importsFor(body, owner), body].join('\n'));
    return file;
  });
  const program = compiler.createProgram(files, { strict: true, types: [] });
  const faults = files.flatMap((file, i) =>
    [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ text }) => `${examples[i].source}: ${text}`,
    ),
  );
  expect(faults).toEqual([]);
});
