import type { City } from '@pn/client/browser';
import type { News, Question, Steering, WorkerOrder, WorkerOutcome, WorkerReport } from './messages.js';

export interface RunningTrip {
  /** It never rejects. */
  readonly outcome: Promise<WorkerOutcome>;
  steer(steering: Steering): void;
}

/** The page's side of the Web Worker in which the protocol runs. */
export class TripRunner {
  readonly #worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  readonly #maps = new WeakSet<City>();
  readonly #broken = new Promise<WorkerOutcome>((resolve) => {
    const fault = {
      code: 'system',
      message: 'the part of the page that finds routes did not start',
    } as const;
    this.#worker.addEventListener('error', () => resolve({ kind: 'failed', fault }));
  });

  /** Hands the worker a map, unless it has it. */
  open(city: City): void {
    const { entry, file, details, index } = city;
    if (!this.#maps.has(city))
      this.#worker.postMessage({ kind: 'map', entry, file, details, index } satisfies WorkerOrder);
    this.#maps.add(city);
  }

  run(question: Question, onNews: (news: News) => void): RunningTrip {
    const { port1: port, port2 } = new MessageChannel();
    const finished = new Promise<WorkerOutcome>((resolve) => {
      port.onmessage = ({ data }: MessageEvent<WorkerReport>) => {
        if (data.kind === 'done' || data.kind === 'failed' || data.kind === 'zones') resolve(data);
        else onNews(data);
      };
    });
    this.#worker.postMessage({ kind: 'trip', question } satisfies WorkerOrder, [port2]);
    return {
      outcome: Promise.race([finished, this.#broken]).finally(() => port.close()),
      steer: (steering) => port.postMessage(steering),
    };
  }
}
