// Packs every package into a folder, with the overrides that send npm and pnpm to those files in place of a registry.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { environment, packages, run } from './workspace.mjs';

if (process.argv.length !== 3) {
  console.error('Name one folder for the tarballs: npm run tarballs -- <folder>');
  process.exit(2);
}
const folder = resolve(process.env.INIT_CWD ?? '.', process.argv[2]);

run('node scripts/setup.mjs');
// Through the environment, so that no shell reads the path.
environment.npm_config_pack_destination = folder;
run('pnpm --recursive --filter "./packages/*" --filter "./apps/*" pack');

const overrides = packages.map(({ name, manifest }) => [
  manifest.name,
  `file:${join(folder, `pn-${name}-${manifest.version}.tgz`)}`,
]);
const lines = overrides.map((pair) => `  ${pair.map((text) => JSON.stringify(text)).join(': ')}\n`);
writeFileSync(join(folder, 'overrides.json'), `${JSON.stringify(Object.fromEntries(overrides), null, 2)}\n`);
writeFileSync(join(folder, 'overrides.yaml'), `overrides:\n${lines.join('')}`);
console.log(`Packed ${packages.length} packages into ${folder}`);
