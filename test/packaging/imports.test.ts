import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type { StringLiteral } from 'typescript/ast';
import { API } from 'typescript/sync';
import { afterAll, describe, expect, it } from 'vitest';
import { entryPoints, packages, ROOT } from '../../scripts/workspace.mjs';

/** What each may import. A package's name stands for all its entry points. */
const LAYERS: Record<string, string[]> = {
  server: [
    'client/page',
    'protocol',
    'feeds',
    'places',
    'roads',
    'graph',
    'affine',
    'field',
    'garble',
    'ot',
    'pir',
    'core',
  ],
  client: ['protocol', 'guidance', 'places', 'graph', 'core'],
  protocol: ['hierarchy', 'compress', 'graph', 'affine', 'field', 'garble', 'ot', 'pir', 'core'],
  feeds: ['roads', 'graph', 'core'],
  roads: ['graph', 'core'],
  guidance: ['places', 'graph', 'core'],
  places: ['graph', 'core'],
  graph: ['core'],
  hierarchy: ['core'],
  compress: ['core'],
  affine: ['field', 'core'],
  twoparty: ['garble', 'ot', 'core'],
  field: ['core'],
  garble: ['core'],
  ot: ['core'],
  pir: ['core'],
  core: [],
};

const compiler = new API({ cwd: ROOT });
afterAll(() => compiler.close());

/** Every import in a folder: static, dynamic, of types, or through `createRequire`. */
function importsIn(folder: string) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  // A kernel is AssemblyScript, and is compiled into its own package.
  const sources = names.filter((name) => /\.tsx?$/.test(name) && !/\.(as|wasm)\.ts$/.test(name));
  return sources.flatMap((name) => {
    const file = join(folder, name);
    const text = readFileSync(file, 'utf8');
    const parsed = compiler.createSourceFile(file, text);
    const imported = parsed.sourceFile.imports.map((node) => (node as StringLiteral).text);
    parsed.dispose();
    const required = [...text.matchAll(/createRequire\(.*?\)(?:\.resolve)?\('(.+?)'\)/g)].map(
      (match) => match[1],
    );
    return [...imported, ...required].map((specifier) => ({ file, specifier }));
  });
}

const packageOf = (specifier: string) => specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');

describe.for(packages)('$name', ({ name, folder, manifest }) => {
  const own = importsIn(join(folder, 'src'));
  // The page is bundled, so what only it imports is needed for the build alone.
  const all = name === 'client' ? [...own, ...importsIn(join(folder, 'page/src'))] : own;
  const offenders = (isWrong: (specifier: string, file: string) => boolean) =>
    all
      .filter(({ specifier, file }) => isWrong(specifier, file))
      .map(({ specifier, file }) => `${relative(ROOT, file)} imports ${specifier}`);

  it('lists exactly the dependencies that its source imports', () => {
    const outside = own.filter(({ specifier }) => !specifier.startsWith('.') && !isBuiltin(specifier));
    const used = new Set(outside.map(({ specifier }) => packageOf(specifier)));
    // Where our declarations name a package that has none of its own, users need its `@types` too.
    const listed = Object.keys(manifest.dependencies ?? {}).map((other) => other.replace(/^@types\//, ''));
    expect(new Set(listed)).toEqual(used);
  });

  it('imports only from the layers below it', () => {
    expect(LAYERS).toHaveProperty(name);
    const allowed = [name, ...LAYERS[name]].map((layer) => `@pn/${layer}`);
    const isAllowed = (specifier: string) =>
      allowed.includes(specifier) || allowed.includes(packageOf(specifier));
    expect(offenders((specifier) => specifier.startsWith('@pn/') && !isAllowed(specifier))).toEqual([]);
  });

  it('reaches other packages only through their exports', () => {
    const exported = entryPoints.map(({ specifier }) => specifier);
    const goesRound = (specifier: string, file: string) =>
      specifier.startsWith('.')
        ? !resolve(dirname(file), specifier).startsWith(folder + sep)
        : specifier.startsWith('@pn/') && !exported.includes(specifier);
    expect(offenders(goesRound)).toEqual([]);
  });
});
