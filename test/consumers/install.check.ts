// Installs the working tree in each way that an outsider would, and uses it. Run it with "npm run check:install".
import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { packages, publicEntryPoints, ROOT, readManifest } from '../../scripts/workspace.mjs';
import { launchBrowser } from '../browser.js';
import { expectWorkingCommands, serveTown } from './commands.js';
import { buildImage, expectWorkingImage } from './image.js';
import { Sandbox } from './sandbox.js';

const { version, devDependencies } = readManifest(ROOT);
const TYPESCRIPT = `typescript@${devDependencies.typescript}`;
const VITE = `vite@${readManifest(join(ROOT, 'apps/client')).devDependencies.vite}`;

let sandbox: Sandbox;
let repository: string;
let checkout: string;
let everything: string;

beforeAll(async () => {
  sandbox = await Sandbox.open();
  repository = await sandbox.repository();
  checkout = join(sandbox.folder, 'checkout');
});

afterEach(async () => {
  await sandbox.stopAll();
  expect(sandbox.lookUps.splice(0), 'there was no cause to look our names up').toEqual([]);
});

afterAll(() => sandbox.close());

const tarball = (name: string) => join(sandbox.folder, 'tarballs', `pn-${name}-${version}.tgz`);

async function install(project: string, ...specs: string[]): Promise<string> {
  await sandbox.run(project, 'npm', ['install', '--prefer-offline', '--no-audit', ...specs]);
  return project;
}

/** A project that depends on some packages alone. Its `overrides` say where npm finds those that they need. */
function projectUsing(template: string, names: string[]): string {
  const specs = (chosen: string[]) =>
    Object.fromEntries(chosen.map((name) => [`@pn/${name}`, `file:${tarball(name)}`]));
  return sandbox.project(template, {
    dependencies: specs(names),
    overrides: specs(packages.map(({ name }) => name)),
  });
}

/** Compiles a project's main.ts under the strictest settings, our declarations included, and runs it. */
async function compileAndRun(project: string, ...flags: string[]): Promise<string> {
  const strict = ['--strict', '--exactOptionalPropertyTypes', '--noUncheckedIndexedAccess'];
  const output = ['--module', 'nodenext', '--target', 'es2023'];
  await sandbox.run(project, 'tsc', [...strict, ...output, ...flags, 'main.ts']);
  return (await sandbox.run(project, 'node', ['main.js'])).trim();
}

describe('a fresh clone', () => {
  const changes = () => sandbox.run(checkout, 'git', ['status', '--porcelain']);
  const OFFLINE = { npm_config_offline: 'true' };

  it('is ready after "npm ci", and clean', async () => {
    await sandbox.run(sandbox.folder, 'git', ['clone', repository, checkout]);
    await sandbox.run(checkout, 'npm', ['ci', '--prefer-offline', '--no-audit']);
    await sandbox.run(checkout, 'npm', ['test', '--', 'packages/field'], OFFLINE);
    expect(await changes()).toBe('');
  });

  it('is still ready after "npm install" on top, and clean', async () => {
    await sandbox.run(checkout, 'npm', ['install', '--prefer-offline', '--no-audit']);
    expect(await sandbox.run(checkout, 'npm', ['run', '--silent', 'setup'], OFFLINE)).toBe('');
    expect(await changes()).toBe('');
  });

  it.for(['server', 'client'])('runs the current build for "npx pn-%s"', async (app) => {
    const main = join(checkout, 'apps', app, 'dist/main.js');
    appendFileSync(main, "\nconsole.log('current');\n");
    const env = { ...OFFLINE, npm_config_cache: join(sandbox.folder, 'npx') };
    expect(await sandbox.run(checkout, 'npx', [`pn-${app}`, '--version'], env)).toBe(`${version}\ncurrent\n`);
  });
});

describe('the Dockerfile', () => {
  it('has steps that give the commands of the compose file all that they need', async () => {
    const cache = { TURBO_CACHE_DIR: process.env.TURBO_CACHE_DIR ?? join(checkout, '.turbo/cache') };
    await expectWorkingImage(sandbox, await buildImage(sandbox, repository, cache));
  });
});

describe('the tarballs', () => {
  it('hold the README and the licence, and nothing stale', async () => {
    for (const folder of ['packages/core', 'apps/client'])
      writeFileSync(join(checkout, folder, 'dist/stale.js'), '');
    await sandbox.run(checkout, 'npm', ['run', 'tarballs', '--', '../tarballs']);
    const packed = readdirSync(join(sandbox.folder, 'tarballs')).filter((file) => file.endsWith('.tgz'));
    expect(packed.sort()).toEqual(packages.map(({ name }) => basename(tarball(name))).sort());
    for (const { name } of packages) {
      const files = (await sandbox.run(sandbox.folder, 'tar', ['-tzf', tarball(name)])).trim().split('\n');
      expect(files, name).toContain('package/dist/index.js.map');
      const loose = files.filter(
        (file) => !/^package\/(dist|bin)\//.test(file) || file.endsWith('/stale.js'),
      );
      expect(loose.sort(), name).toEqual(['package/LICENSE', 'package/README.md', 'package/package.json']);
    }
  });

  it('must be installed with their dependencies, or the stand-in registry is asked', async () => {
    await expect(install(sandbox.project('lone'), tarball('field'))).rejects.toThrow('404');
    expect(sandbox.lookUps.splice(0)).toContain('/@pn/core');
  });

  it.for(['npm', 'pnpm'])("run the examples after the manual's recipe for %s", async (manager) => {
    const manual = readFileSync(join(ROOT, 'docs/installing.md'), 'utf8');
    const [, recipe] = new RegExp(`^With ${manager}\\b.*?\`\`\`sh\n(.*?)\`\`\``, 'ms').exec(manual);
    const project = sandbox.project(manager);
    const script = `pnpm() { "$PNPM" "$@"; }\n${recipe.replaceAll('/path/to', sandbox.folder)}`;
    const env = {
      PNPM: join(ROOT, 'node_modules/.bin/pnpm'),
      npm_config_prefer_offline: 'true',
      npm_config_audit: 'false',
    };
    await sandbox.run(project, 'sh', ['-ec', `${script}${manager} install`], env);
    cpSync(join(ROOT, 'examples'), project, {
      recursive: true,
      filter: (path) => !path.endsWith('node_modules'),
    });
    expect(await sandbox.run(project, 'node', ['route-over-socket.mjs'])).toBe('harbour, bridge, station\n');
    const sourceMap = readFileSync(join(project, 'node_modules/@pn/protocol/dist/parties.js.map'), 'utf8');
    expect(JSON.parse(sourceMap).sourcesContent).toEqual([
      readFileSync(join(repository, 'packages/protocol/src/parties.ts'), 'utf8'),
    ]);
  });

  it('give working commands when installed together', async () => {
    everything = await install(
      projectUsing(
        'everything',
        packages.map(({ name }) => name),
      ),
    );
    await expectWorkingCommands(sandbox, everything, join(everything, 'node_modules/@pn'));
  });

  it('serve a strict TypeScript project that wants only @pn/pir', async () => {
    const project = await install(projectUsing('pir', ['pir']), TYPESCRIPT);
    expect(await compileAndRun(project)).toBe('record 42\nrecord 42');
  });

  it('serve a strict TypeScript project that wants @pn/garble and @pn/ot', async () => {
    const project = await install(projectUsing('garble', ['garble', 'ot']), TYPESCRIPT);
    expect(await compileAndRun(project)).toBe('899: unsold\n900: unsold\n901: sold');
  });

  it('serve a Vite project that runs a trip in Chromium, built and in development', async () => {
    const project = await install(projectUsing('vite', ['core', 'graph', 'protocol']), VITE);
    const server = await serveTown(sandbox, everything);
    await sandbox.run(project, 'vite', ['build']);
    const browser = await launchBrowser();
    try {
      for (const mode of ['preview', 'dev']) {
        const site = await sandbox.serve(project, 'vite', [mode, '--host', '127.0.0.1', '--port', '0']);
        const page = await browser.newPage();
        await page.goto(`${site}/?${new URLSearchParams({ server, from: '2', to: '42' })}`, {
          timeout: 90_000,
        });
        const shown = await page.locator('output:not(:empty)').textContent({ timeout: 90_000 });
        expect(shown, mode).toBe('arrived by the fastest route');
      }
    } finally {
      await browser.close();
    }
  });
});

describe('an install from git', () => {
  let project: string;

  it('gives working commands', async () => {
    const types = `@types/node@${devDependencies['@types/node']}`;
    project = await install(sandbox.project('git'), `git+${pathToFileURL(repository)}`, TYPESCRIPT, types);
    const installed = join(project, 'node_modules/private-navigation');
    expect(existsSync(join(installed, 'LICENSE'))).toBe(true);
    await expectWorkingCommands(sandbox, project, join(installed, 'dist'));
  });

  it('gives every export with its types, and one PnError', async () => {
    const listed = readFileSync(join(ROOT, 'test/packaging/exports.txt'), 'utf8');
    for (const [index, { specifier, subpath }] of publicEntryPoints.entries()) {
      const names = [...listed.matchAll(new RegExp(`^${specifier} (\\S+)( \\(type\\))?$`, 'gm'))].map(
        ([, name, isType]) => `${isType ? 'type ' : ''}${name} as ${name}${index}`,
      );
      appendFileSync(join(project, 'main.ts'), `export { ${names} } from 'private-navigation/${subpath}';\n`);
    }
    expect(await compileAndRun(project, '--types', 'node')).toBe('bad-input\nbad-input');
  });
});
