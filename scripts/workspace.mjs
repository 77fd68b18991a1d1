// What the scripts know of the workspace. It needs nothing but Node, since it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The packages and apps that others can install. `name` has no scope. */
export const packages = ['packages', 'apps'].flatMap((group) =>
  readdirSync(join(ROOT, group))
    .sort()
    .map((name) => ({ name, folder: join(ROOT, group, name) }))
    .filter(({ folder }) => existsSync(join(folder, 'package.json')))
    .map((found) => ({ ...found, manifest: readManifest(found.folder) })),
);

/** All that can be imported from them. `subpath` is such as `pir/paillier`, and `target` is its entry in `exports`. */
export const entryPoints = packages.flatMap((owner) =>
  Object.entries(owner.manifest.exports).map(([key, target]) => {
    const subpath = owner.name + key.slice(1);
    return { owner, subpath, specifier: `@pn/${subpath}`, target };
  }),
);

/** Those that others may rely on. An entry named `internal` is for this project's own packages. */
export const publicEntryPoints = entryPoints.filter(({ subpath }) => !subpath.includes('/internal'));

/** npm hands its flags down to scripts. These would bend an inner install, so that `-g` made it global too. */
const OUTER_FLAGS =
  /^npm_config_(global|location|prefix|local_prefix|force|omit|include|only|production|save.*|package_lock.*|dry_run)$/i;

export const environment = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_FLAGS.test(name))),
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
};

/** Runs a shell command with the workspace's tools at hand. It is silent, unless it fails and ends the process. */
export function run(command, cwd = ROOT) {
  const path = Object.keys(environment).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
  const env = { ...environment, [path]: join(ROOT, 'node_modules/.bin') + delimiter + environment[path] };
  const { status, stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' });
  if (status === 0) return;
  console.error(`${stdout}${stderr}\nFailed at: ${command}`);
  process.exit(1);
}
