import { join } from 'node:path';
import { API, SymbolFlags } from 'typescript/sync';
import { afterAll, expect, it } from 'vitest';
import { publicEntryPoints, ROOT } from '../../scripts/workspace.mjs';

const typesOf = ({ owner, target }: (typeof publicEntryPoints)[number]) => join(owner.folder, target.types);

const compiler = new API({ cwd: ROOT });
afterAll(() => compiler.close());
const program = compiler.createProgram(publicEntryPoints.map(typesOf), { types: [] });
const { checker } = program.getProject();

/** The exports of an entry point, as a user's editor sees them. */
function exportsOf(entry: (typeof publicEntryPoints)[number]) {
  const file = program.getSourceFile(typesOf(entry));
  const module = file && checker.getSymbolAtLocation(file);
  if (!module) throw new Error(`${entry.specifier} has no types`);
  return checker.getExportsOfModule(module).map((exported) => {
    const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    return { name: exported.name, documented: symbol.getDocumentationComment(checker).trim() !== '' };
  });
}

it('the exports are those in exports.txt', async () => {
  const lines: string[] = [];
  for (const entry of publicEntryPoints) {
    const values = await import(join(entry.owner.folder, entry.target.default));
    for (const { name } of exportsOf(entry))
      lines.push(`${entry.specifier} ${name}${name in values ? '' : ' (type)'}\n`);
  }
  await expect(lines.sort().join('')).toMatchFileSnapshot(
    'exports.txt',
    'Others rely on every export, so none may go. To list a new one, run "npm run update:exports"',
  );
});

it.for(publicEntryPoints)('every export of $specifier has a doc comment', (entry) => {
  const bare = exportsOf(entry).filter(({ documented }) => !documented);
  expect(bare.map(({ name }) => name)).toEqual([]);
});
