import { Busy } from './busy.js';
import { type Claimant, displaced, neediest, surplus } from './fair-share.js';

/** The weight of the newest trip in the running mean of how long a seat is held. */
const SMOOTHING = 0.1;
const MAX_RETRY_SECONDS = 300;
/** As shares of the longest wait: between two reviews, that a surplus trip may idle, and after which a wait is urgent. */
const SHARES = { review: 0.025, idle: 0.25, urgent: 0.75 };

interface Waiter {
  readonly since: number;
  /** Leaves the queue: for a seat, or with a refusal. */
  leave(refusal?: unknown): void;
}

/** A fixed number of trips at once, and a bounded queue for those that come next. Addresses share both fairly. */
export class Seats {
  readonly #holders = new Set<Claimant>();
  readonly #queue = new Map<Claimant, Waiter>();
  /** Each holder that was told to go, and for whom. */
  readonly #heirs = new Map<Claimant, Claimant>();
  #reviews: NodeJS.Timeout | undefined;
  #meanSeconds = 5;

  constructor(
    private readonly size: number,
    private readonly maxQueue: number,
    private readonly maxWait: number,
  ) {}

  get running(): number {
    return this.#holders.size;
  }

  get waiting(): number {
    return this.#queue.size;
  }

  /** Runs `work` in a seat. Throws `busy` if the queue is full or too slow, and leaves it when the claimant has gone. */
  async hold<Result>(claimant: Claimant, work: () => Promise<Result>): Promise<Result> {
    claimant.signal.throwIfAborted();
    if (this.running < this.size) this.#holders.add(claimant);
    else await this.#wait(claimant);
    const began = performance.now();
    try {
      return await work();
    } finally {
      this.#meanSeconds += SMOOTHING * ((performance.now() - began) / 1000 - this.#meanSeconds);
      this.#release(claimant);
    }
  }

  /** The seat passes straight to the next in line, so that no newcomer can slip in between. */
  #release(holder: Claimant): void {
    const heir = this.#heirs.get(holder);
    this.#heirs.delete(holder);
    this.#holders.delete(holder);
    const next = heir && this.#queue.has(heir) ? heir : neediest(this.#queue.keys(), this.#holders);
    if (!next) return;
    this.#holders.add(next);
    this.#queue.get(next)?.leave();
  }

  #wait(claimant: Claimant): Promise<void> {
    if (this.#queue.size >= this.maxQueue) {
      const other = displaced([...this.#queue.keys()], this.#holders, claimant);
      if (other) this.#queue.get(other)?.leave(this.#busy());
      else if (!this.#evictFor(claimant, false)) throw this.#busy();
    }
    const { signal } = claimant;
    return new Promise((resolve, reject) => {
      const leave = (refusal?: unknown) => {
        this.#queue.delete(claimant);
        clearTimeout(timer);
        signal.removeEventListener('abort', abandon);
        if (refusal) reject(refusal);
        else resolve();
      };
      const abandon = () => leave(signal.reason);
      const timer = setTimeout(() => leave(this.#busy()), this.maxWait);
      signal.addEventListener('abort', abandon);
      this.#queue.set(claimant, { since: performance.now(), leave });
      this.#reviews ??= setInterval(() => this.#review(), SHARES.review * this.maxWait).unref();
    });
  }

  #review(): void {
    if (this.#queue.size === 0) {
      clearInterval(this.#reviews);
      this.#reviews = undefined;
    }
    const urgentSince = performance.now() - SHARES.urgent * this.maxWait;
    for (;;) {
      const provided = new Set(this.#heirs.values());
      const waiting = [...this.#queue.keys()].filter((claimant) => !provided.has(claimant));
      const needy = neediest(waiting, this.#futureHolders());
      const place = needy && this.#queue.get(needy);
      if (!place || !this.#evictFor(needy, place.since <= urgentSince)) return;
    }
  }

  #futureHolders(): Claimant[] {
    return [...this.#holders].map((holder) => this.#heirs.get(holder) ?? holder);
  }

  #evictFor(needy: Claimant, isOutOfTime: boolean): boolean {
    const holder = surplus(this.#futureHolders(), needy, SHARES.idle * this.maxWait, isOutOfTime);
    if (!holder || !this.#holders.has(holder)) return false;
    this.#heirs.set(holder, needy);
    holder.evict(new Busy('address-limit', 'this address holds more than its share of a full server'));
    return true;
  }

  /** Advises the time that the present queue should take to clear. */
  #busy(): Busy {
    const seconds = Math.ceil((this.#meanSeconds * (this.#queue.size + 1)) / this.size);
    return new Busy('overload', 'it is busy', Math.min(seconds, MAX_RETRY_SECONDS));
  }
}
