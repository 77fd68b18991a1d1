const TICK = 100;

/**
 * Waits for Redis's answer, for about `milliseconds`. A pause of this process counts as one tick, since the answer may
 * have come meanwhile, and a plain timer would fire before it is read.
 */
export function answerWithin<Answer>(milliseconds: number, answer: Promise<Answer>): Promise<Answer> {
  let ticks: NodeJS.Timeout | undefined;
  return new Promise<Answer>((resolve, reject) => {
    let left = milliseconds;
    ticks = setInterval(() => {
      left -= TICK;
      if (left <= 0) reject(new Error('Command timed out'));
    }, TICK);
    answer.then(resolve, reject);
  }).finally(() => clearInterval(ticks));
}
