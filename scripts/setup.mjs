// Installs and builds the workspace with nothing but Node and npm. When all is current it prints nothing, and needs no
// network.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { packages, ROOT, readManifest, run } from './workspace.mjs';

const MODULES = join(ROOT, 'node_modules');
const STAMP = join(MODULES, '.installed-from');
const FOLDERS = [ROOT, join(ROOT, 'bench'), ...packages.map(({ folder }) => folder)];

/** A hash of all that decides what pnpm installs. */
function installInputs() {
  const hash = createHash('sha256').update(JSON.stringify(FOLDERS.map(readManifest)));
  for (const file of ['pnpm-lock.yaml', 'pnpm-workspace.yaml']) hash.update(readFileSync(join(ROOT, file)));
  return hash.digest('hex');
}

function isInstalled() {
  const needed = [STAMP, ...FOLDERS.map((folder) => join(folder, 'node_modules'))];
  return needed.every(existsSync) && readFileSync(STAMP, 'utf8') === installInputs();
}

function install() {
  if (!existsSync(join(MODULES, '.pnpm'))) console.error('Installing and building, once…');
  const flags = '--frozen-lockfile --prod=false --ignore-scripts --config.confirmModulesPurge=false';
  run(`npx -y ${readManifest(ROOT).packageManager} install ${flags}`);
  writeFileSync(STAMP, installInputs());
}

/** So that the examples run where they lie. */
function linkExamples() {
  const scope = join(ROOT, 'examples/node_modules/@pn');
  if (!existsSync(join(ROOT, 'examples'))) return;
  mkdirSync(scope, { recursive: true });
  for (const { name, folder } of packages) {
    const link = join(scope, name);
    if (existsSync(link)) continue;
    // A clone that was moved may have left it dangling.
    rmSync(link, { force: true });
    symlinkSync(relative(scope, folder), link, 'junction');
  }
}

const BUILD = 'turbo run build --output-logs=errors-only';

const needsKernels = ({ manifest }) =>
  manifest.scripts.build.includes('compile-kernels') ||
  packages.some((other) => other.manifest.name in (manifest.dependencies ?? {}) && needsKernels(other));

/**
 * The kernels' compiler takes seconds to warm up, so a first build compiles them all in one process, and meanwhile builds the
 * packages that need none. A fault in a kernel is reported by its package's own build.
 */
async function beginFirstBuild() {
  const script = join(ROOT, 'scripts/compile-kernels.mjs');
  const kernels = spawn(process.execPath, [script, ...packages.map(({ folder }) => folder)], {
    stdio: 'ignore',
  });
  const plain = packages.filter((each) => !needsKernels(each));
  run(`${BUILD} ${plain.map(({ manifest }) => `--filter=${manifest.name}`).join(' ')}`);
  await once(kernels, 'exit');
}

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`This needs Node 20.19 or later, and this is Node ${process.versions.node}.`);
  process.exit(1);
}

// `npm install` leaves this file, and a tree that knows nothing of the workspace.
if (existsSync(join(MODULES, '.package-lock.json'))) rmSync(MODULES, { recursive: true });
if (!isInstalled()) install();
linkExamples();
const hasCache = process.env.TURBO_CACHE_DIR || existsSync(join(ROOT, '.turbo'));
if (!hasCache) await beginFirstBuild();
run(BUILD);
