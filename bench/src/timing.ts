const SAMPLES = 15;

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

/** The processor time that this process has used, on all its threads. */
export function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The last result of `work`, and its median processor time. */
export function timed<Result>(runs: number, work: () => Result): { result: Result; ms: number } {
  const samples = Array.from({ length: runs }, () => {
    const start = cpuMs();
    const result = work();
    return { result, ms: cpuMs() - start };
  });
  return { result: samples[runs - 1].result, ms: median(samples.map(({ ms }) => ms)) };
}

/** Mean milliseconds a call, over about `budgetMs`. */
function meanMs(work: () => unknown, budgetMs: number): number {
  const start = cpuMs();
  let calls = 0;
  for (let batch = 1; cpuMs() - start < budgetMs; batch = Math.ceil(calls / 4)) {
    for (let i = 0; i < batch; i++) work();
    calls += batch;
  }
  return (cpuMs() - start) / calls;
}

/** The median of several such means, after an untimed run in which the engine compiles the code and grows its heap. */
export function typicalMs(work: () => unknown, budgetMs: number): number {
  meanMs(work, budgetMs);
  return median(Array.from({ length: SAMPLES }, () => meanMs(work, budgetMs / SAMPLES)));
}

/** By the clock, and not by processor time. */
export async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await work();
  return (performance.now() - began) / 1000;
}
