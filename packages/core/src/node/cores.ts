import { availableParallelism } from 'node:os';
import { posix } from 'node:path';
import { readSystemFile } from './system-file.js';

type FileReader = (path: string) => string;

/** For each version of control groups: the process's group, where groups are mounted, and the files of quota and period. */
const VERSIONS = [
  {
    group: /^\d+:(?:\w+,)*cpu(?:,\w+)*:(.*)$/m,
    mount: /^(?:\S+ ){3}(\S+) (\S+) .* - cgroup \S+ (?:\S+,)?cpu(?:,\S+)?$/m,
    files: ['cpu.cfs_quota_us', 'cpu.cfs_period_us'],
  },
  { group: /^0::(.*)$/m, mount: /^(?:\S+ ){3}(\S+) (\S+) .* - cgroup2 /m, files: ['cpu.max'] },
];

/** The folders of the process's group and of all above it that can be seen, each of which may set a limit. */
function foldersOf({ group, mount }: (typeof VERSIONS)[number], read: FileReader): string[] {
  const [, path] = group.exec(read('/proc/self/cgroup')) ?? [];
  const [, root, top] = mount.exec(read('/proc/self/mountinfo')) ?? [];
  if (path === undefined || top === undefined) return [];
  const names = posix.relative(root, path).split('/');
  if (names.includes('..')) return [top];
  return [top, ...names.map((_, depth) => posix.join(top, ...names.slice(0, depth + 1)))];
}

/** The cores' worth of processor time that the process may use, or infinity. */
export function processorLimit(read: FileReader): number {
  const limits = VERSIONS.flatMap((version) =>
    foldersOf(version, read).map((folder) => {
      const texts = version.files.map((file) => read(posix.join(folder, file)));
      const [quota, period] = texts.join(' ').split(/\s+/).map(Number);
      return quota / period;
    }),
  );
  return Math.min(...limits.filter((limit) => limit > 0));
}

/** How many threads can work at once. Unlike Node 20's own count, it heeds the limit of a container or a systemd unit. */
export function usableCores(): number {
  return Math.min(availableParallelism(), Math.ceil(processorLimit(readSystemFile)));
}
