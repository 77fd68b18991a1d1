// The fields of the root package.json that follow from the packages' own. With them, one install from git holds all.
import { packages, publicEntryPoints } from './workspace.mjs';

/** Where a built file of a package lies in the root package. */
export const rootPath = ({ name }, path) => path.replace('./dist/', `./dist/${name}/`);

function thirdPartyDependencies() {
  const versions = new Map();
  for (const { manifest } of packages) {
    for (const [name, version] of Object.entries(manifest.dependencies ?? {})) {
      if (name.startsWith('@pn/')) continue;
      const other = versions.get(name) ?? version;
      if (other !== version) {
        throw new Error(`${manifest.name} wants ${name} ${version} and another package ${other}; choose one`);
      }
      versions.set(name, version);
    }
  }
  return [...versions].sort(([a], [b]) => a.localeCompare(b, 'en'));
}

export function derivedFields() {
  const commands = packages.flatMap(({ manifest }) => Object.keys(manifest.bin ?? {}));
  const exported = publicEntryPoints.map(({ owner, subpath, target }) => [
    `./${subpath}`,
    { types: rootPath(owner, target.types), default: rootPath(owner, target.default) },
  ]);
  return {
    bin: Object.fromEntries(commands.map((command) => [command, `bin/${command}.js`])),
    exports: Object.fromEntries(exported),
    files: ['bin', 'dist'],
    dependencies: Object.fromEntries(thirdPartyDependencies()),
  };
}
