import { bindKernel, createKernel, type Kernel, type Task, type Tasks } from './kernel/kernel.js';
import { type Dimensions, type MemoryPlan, planMemory } from './kernel/layout.js';

/** What the threads of a team have in common. It can be posted to a worker. */
export interface Workspace {
  readonly shape: Dimensions;
  readonly memory: WebAssembly.Memory;
  /** Where the leader posts a task, and everyone posts results. */
  readonly board: SharedArrayBuffer;
}

const MOST_CHUNKS = 256;
/** Chunks are whole stripes of the scan, and long enough to be worth handing out. */
const STRIPE = 32;
const SHORTEST_CHUNK = 128;
/** Tasks follow each other within microseconds, far sooner than a sleeping thread wakes. */
const SPINS = 5_000;

/** The board: two counters, then the task, then a result for each chunk. */
const UNCLAIMED = 0;
const UNFINISHED = 1;
const TASK_OFFSET = 64;
const RESULTS_OFFSET = 256;
export const BOARD_BYTES: number = RESULTS_OFFSET + 8 * MOST_CHUNKS;

/**
 * One thread's place in a team. Thread 0 leads: it cuts each task into chunks, which any thread may claim. Neither the
 * chunks nor the order in which results are added depend on the threads, so the outcome doesn't either.
 */
export class Team {
  readonly kernel: Kernel;
  readonly #workspace: Workspace;
  readonly #thread: number;
  readonly #names: string[];
  readonly #counters: Int32Array;
  readonly #task: Float64Array;
  readonly #results: Float64Array;
  #layout: MemoryPlan;

  constructor(workspace: Workspace, thread = 0) {
    this.kernel = createKernel(workspace.memory);
    this.#workspace = workspace;
    this.#thread = thread;
    this.#names = Object.keys(this.kernel);
    this.#counters = new Int32Array(workspace.board, 0, 2);
    this.#task = new Float64Array(workspace.board, TASK_OFFSET, 16);
    this.#results = new Float64Array(workspace.board, RESULTS_OFFSET);
    this.#layout = this.setRank(1);
  }

  get layout(): MemoryPlan {
    return this.#layout;
  }

  get buffer(): ArrayBufferLike {
    return this.#workspace.memory.buffer;
  }

  /** Moves to the layout for another rank. Only the matrix and the working set keep their contents. */
  setRank(rank: number): MemoryPlan {
    this.#layout = planMemory(this.#workspace.shape, rank);
    bindKernel(this.kernel, this.#layout, this.#thread);
    return this.#layout;
  }

  /** A view of the vector at an address. */
  floats(address: number): Float32Array {
    return new Float32Array(this.buffer, address, this.#layout.lines * this.#layout.stride);
  }

  /** Runs a task over a range, and returns a view of its chunks' results that lasts until the next task. */
  run<Name extends Task>(task: Name, from: number, to: number, ...rest: Tasks[Name]): Float64Array {
    const length = Math.max(SHORTEST_CHUNK, STRIPE * Math.ceil((to - from) / MOST_CHUNKS / STRIPE));
    const chunks = Math.ceil((to - from) / length);
    this.#task.set([this.#names.indexOf(task), this.#layout.rank, from, to, length, ...rest]);
    Atomics.store(this.#counters, UNFINISHED, chunks);
    Atomics.store(this.#counters, UNCLAIMED, chunks);
    Atomics.notify(this.#counters, UNCLAIMED, chunks - 1);
    this.#work();
    for (let left = chunks; left > 0; left = Atomics.load(this.#counters, UNFINISHED)) {
      this.#awaitChange(UNFINISHED, left);
    }
    return this.#results.subarray(0, chunks);
  }

  /** Runs a task over a range, and adds up the results. */
  sum<Name extends Task>(task: Name, from: number, to: number, ...rest: Tasks[Name]): number {
    return this.run(task, from, to, ...rest).reduce((sum, part) => sum + part, 0);
  }

  /** Works on the leader's tasks until the thread is terminated. */
  follow(): never {
    for (;;) {
      this.#work();
      this.#awaitChange(UNCLAIMED, 0);
    }
  }

  #work(): void {
    const counters = this.#counters;
    for (let left = Atomics.load(counters, UNCLAIMED); left > 0; left = Atomics.load(counters, UNCLAIMED)) {
      if (Atomics.compareExchange(counters, UNCLAIMED, left, left - 1) !== left) continue;
      // The task can't change while this thread holds one of its chunks, so it is read only now.
      const task = this.#task;
      if (task[1] !== this.#layout.rank) this.setRank(task[1]);
      const from = task[2] + (left - 1) * task[4];
      const to = Math.min(from + task[4], task[3]);
      const run = this.kernel[this.#names[task[0]] as Task];
      this.#results[left - 1] = run(
        from,
        to,
        task[5],
        task[6],
        task[7],
        task[8],
        task[9],
        task[10],
        task[11],
        task[12],
      );
      if (Atomics.sub(counters, UNFINISHED, 1) === 1) Atomics.notify(counters, UNFINISHED);
    }
  }

  #awaitChange(counter: number, value: number): void {
    for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(this.#counters, counter) !== value) return;
    Atomics.wait(this.#counters, counter, value);
  }
}
