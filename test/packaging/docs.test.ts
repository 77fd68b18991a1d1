import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, it } from 'vitest';
import { packages, ROOT } from '../../scripts/workspace.mjs';

const read = (path: string) => readFileSync(path, 'utf8');

const filesIn = (folder: string, ending: string) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

const manual = filesIn(join(ROOT, 'docs'), '.md');
const pages = [
  ...filesIn(ROOT, '.md'),
  ...manual,
  ...packages.map(({ folder }) => join(folder, 'README.md')),
];

const proseOf = (page: string) => read(page).replace(/^```.*?^```/gms, '');

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page: string) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function leadsSomewhere(page: string, link: string): boolean {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(page), path) : page;
  return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
}

it('every link within the repository leads to a file and a heading that exist', () => {
  const broken = pages.flatMap((page) =>
    [...proseOf(page).matchAll(/\]\((?!https?:)([^)\s]+)\)/g)]
      .filter(([, link]) => !leadsSomewhere(page, link))
      .map(([, link]) => `${relative(ROOT, page)}: ${link}`),
  );
  expect(broken).toEqual([]);
});

it('every flag that the manual gives to a command is one that the commands have', () => {
  const flagsIn = (text: string) => text.match(/(?<![\w-])--[a-z][a-z\d-]*/g) ?? [];
  const sources = ['server', 'client'].flatMap((app) =>
    filesIn(join(ROOT, 'apps', app, 'src/commands'), '.ts'),
  );
  const known = new Set(['--help', ...sources.map(read).flatMap(flagsIn)]);
  const unknown = manual.flatMap((page) =>
    (read(page).match(/\bpn-(?:server|client) (?:\\\n|[^`\n])*/g) ?? [])
      .flatMap(flagsIn)
      .filter((flag) => !known.has(flag))
      .map((flag) => `${relative(ROOT, page)}: ${flag}`),
  );
  expect(unknown).toEqual([]);
});
