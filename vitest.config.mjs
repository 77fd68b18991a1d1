// The one configuration of every package's tests. Vitest finds it from any folder, and runs the tests under that folder.
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, relative } from 'node:path';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import { testFiles } from './scripts/test-files.mjs';
import { ROOT } from './scripts/workspace.mjs';

const TIMEOUT = 180_000 * Number(process.env.PN_RUNS_FACTOR ?? 1);

/** Files that start browsers, servers and commands take longest, so they go first and no core idles at the end. */
const SLOWEST_FIRST = [/^apps.client.test.page/, /^apps/, /^test/, /^packages.protocol/, /^/];

class SlowestFirst extends BaseSequencer {
  async sort(files) {
    const place = ({ moduleId }) => SLOWEST_FIRST.findIndex((group) => group.test(relative(ROOT, moduleId)));
    const sorted = await super.sort(files);
    return sorted.sort((a, b) => a.project.name.localeCompare(b.project.name) || place(a) - place(b));
  }
}

/** A mocked module would outlive its file. Any other file can ask for a new process with the comment. */
const needsOwnProcess = (file) =>
  /\bvi\.mock\(|^\/\/ @own-process/m.test(readFileSync(join(ROOT, file), 'utf8'));

function project(name, isolate) {
  const files = testFiles(process.cwd()).filter((file) => needsOwnProcess(file) === isolate);
  return {
    root: ROOT,
    test: {
      name,
      isolate,
      include: files,
      setupFiles: [join(ROOT, 'test/seed.ts'), join(ROOT, 'test/clean-slate.ts')],
      testTimeout: TIMEOUT,
      hookTimeout: TIMEOUT,
      // A poll waits for a state and times nothing. The default of one second is too little for a busy machine.
      expect: { poll: { timeout: 60_000 } },
      // Built packages load as Node would load them, which keeps their inner loops at full speed.
      server: { deps: { external: [/\/(packages|apps)\/[^/]+\/dist\//] } },
    },
  };
}

export default defineConfig({
  root: ROOT,
  test: {
    // One more than the cores, since a trip spends much of its time waiting for its next round.
    maxWorkers: availableParallelism() + 1,
    sequence: { sequencer: SlowestFirst },
    // Loading and warming up the packages anew for each file would take a fifth of the time.
    projects: [project('shared', false), project('alone', true)],
  },
});
