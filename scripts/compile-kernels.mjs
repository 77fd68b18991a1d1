// Compiles each `src/**/name.as.ts` to WebAssembly SIMD, and embeds it in `name.wasm.ts`, so that Node, workers and
// browsers all load it the same way. The arguments are packages' folders, and the default is the working directory.
// A package whose kernels' sources have not changed is skipped.
//
// Two comments steer it, since the linter parses kernels as TypeScript:
//   `// @inline` on the line above a function is AssemblyScript's decorator;
//   `// asc: <flags>` adds compiler flags.
// A file with no `// @kernel` line is a library for other kernels to import.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT, readManifest } from './workspace.mjs';

const FLAGS = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--noAssert', '--use', 'abort='];

function readSource(name, folder) {
  try {
    return readFileSync(resolve(folder, name), 'utf8').replace(/^(\s*)\/\/ @inline\r?$/gm, '$1@inline');
  } catch {
    return null;
  }
}

async function compile(folder, file, extraFlags) {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main([file, '--outFile', 'kernel.wasm', ...FLAGS, ...extraFlags], {
    readFile: (name, base) => readSource(name, resolve(folder, base)),
    writeFile: (_name, contents) => {
      binary = contents;
    },
  });
  if (error) {
    console.error(`${stderr}${file}: ${error.message}`);
    process.exit(1);
  }
  return Buffer.from(binary);
}

/** A first line for a package's compiled kernels, with a hash of all that they follow from. */
function stampOf(sources) {
  const hash = createHash('sha256').update(readFileSync(new URL(import.meta.url)));
  hash.update(JSON.stringify([readManifest(ROOT).devDependencies.assemblyscript, sources]));
  return `// From ${hash.digest('hex')}\n`;
}

for (const folder of process.argv.length > 2 ? process.argv.slice(2) : ['.']) {
  const sources = readdirSync(join(folder, 'src'), { recursive: true })
    .filter((name) => name.endsWith('.as.ts'))
    .sort()
    .map((name) => ({ file: join('src', name), source: readFileSync(join(folder, 'src', name), 'utf8') }));
  const stamp = stampOf(sources);
  for (const { file, source } of sources) {
    if (!/^\/\/ @kernel\r?$/m.test(source)) continue;
    const target = join(folder, file.replace(/\.as\.ts$/, '.wasm.ts'));
    if (existsSync(target) && readFileSync(target, 'utf8').startsWith(stamp)) continue;
    const binary = await compile(folder, file, /^\/\/ asc: (.+?)\r?$/m.exec(source)?.[1].split(' ') ?? []);
    writeFileSync(target, `${stamp}export const wasm: string = '${binary.toString('base64')}';\n`);
  }
}
