import type { PirServer } from '@pn/pir';

/** Times the parts of some work from outside, by wrapping its functions. A part excludes those inside it. */
export class Stopwatch<Part extends string> {
  #spent = new Map<Part, number>();
  #inner = 0;

  constructor(private readonly parts: Readonly<Record<Part, string>>) {}

  /** The milliseconds of each part since the last call. */
  take(): Record<Part, number> {
    const spent = this.#spent;
    this.#spent = new Map();
    const parts = Object.keys(this.parts) as Part[];
    return Object.fromEntries(parts.map((part) => [part, spent.get(part) ?? 0])) as Record<Part, number>;
  }

  timed<Given extends unknown[], Result>(part: Part, work: (...given: Given) => Result) {
    return (...given: Given): Result => {
      const outer = this.#inner;
      const began = performance.now();
      this.#inner = 0;
      const result = work(...given);
      const whole = performance.now() - began;
      this.#spent.set(part, (this.#spent.get(part) ?? 0) + whole - this.#inner);
      this.#inner = outer + whole;
      return result;
    };
  }

  /** Times a server's answers as one part, and the making of their records as another. */
  pirServer(server: PirServer, own: Part, records: Part, onScan?: (bytes: number) => void): PirServer {
    const answer = this.timed(own, server.answer.bind(server));
    return {
      answer: (shape, query, source) => {
        onScan?.(shape.records * shape.recordBytes);
        return answer(shape, query, typeof source === 'function' ? this.timed(records, source) : source);
      },
    };
  }
}
