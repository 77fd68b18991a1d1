import { distanceBetween, type Position, type PostalAddress } from '@pn/graph';
import { positionBetween } from '@pn/graph/internal';

/** The most numbers that a range on one house stands for, and that lie between two houses of an interpolation. */
const MOST_IN_RANGE = 10;
const MOST_INTERPOLATED = 1000;

/** The numbers that a tag stands for: "12;14" is two, and "12-16" is itself and three more. */
export function numbersIn(text: string): string[] {
  return text.split(/[;,]/).flatMap((item) => {
    const number = item.trim();
    const [, low, high] = (/^([1-9]\d*) ?[-–] ?([1-9]\d*)$/.exec(number) ?? []).map(Number);
    const steps = (high - low) / 2;
    // Elsewhere a hyphen joins a block to a house, as in 45-123.
    if (!(Number.isInteger(steps) && steps > 0 && steps < MOST_IN_RANGE)) return number ? [number] : [];
    return [number, ...Array.from({ length: steps + 1 }, (_, i) => `${low + 2 * i}`)];
  });
}

/** The numbers strictly between two, by the rule of an `addr:interpolation` tag. */
function numbersBetween(first: string, last: string, rule: string): string[] {
  const [from, to] = [first, last].map((number) => /^(.*?)(\d+) ?([a-z]?)$/i.exec(number));
  if (!from || !to || from[1] !== to[1]) return [];
  const isAlphabetic = rule === 'alphabetic';
  if (isAlphabetic && (from[2] !== to[2] || !to[3])) return [];
  const end = isAlphabetic ? to[3].charCodeAt(0) : Number(to[2]);
  const start = isAlphabetic ? from[3].charCodeAt(0) || end & ~31 : Number(from[2]);
  const step = rule === 'odd' || rule === 'even' ? 2 : rule === 'all' || isAlphabetic ? 1 : Number(rule);
  const count = Math.abs(end - start) / step - 1;
  if (
    !(
      Number.isInteger(step) &&
      Number.isInteger(count) &&
      count > 0 &&
      count <= (isAlphabetic ? 25 : MOST_INTERPOLATED)
    )
  )
    return [];
  return Array.from({ length: count }, (_, i) => {
    const value = start + Math.sign(end - start) * step * (i + 1);
    return (
      from[1] +
      (isAlphabetic
        ? from[2] + String.fromCharCode(value)
        : `${value}`.padStart(from[2].startsWith('0') ? from[2].length : 0, '0'))
    );
  });
}

/** The positions at some rising shares of a line's length. */
export function positionsAlong(line: readonly Position[], shares: readonly number[]): Position[] {
  if (line.length === 1) return shares.map(() => line[0]);
  const lengths = line.slice(1).map((to, i) => distanceBetween(line[i], to));
  const total = lengths.reduce((sum, length) => sum + length, 0);
  let link = 0;
  let passed = 0;
  return shares.map((share) => {
    while (link + 1 < lengths.length && passed + lengths[link] < share * total) passed += lengths[link++];
    return positionBetween(line[link], line[link + 1], (share * total - passed) / lengths[link] || 0);
  });
}

/** The houses that a line stands for, evenly spaced between those of its nodes that have numbers. */
export function* interpolate(
  line: readonly (Position & { readonly address?: PostalAddress })[],
  rule: string,
  own: PostalAddress,
): Generator<PostalAddress & { position: Position }> {
  let last = -1;
  for (const [at, { address }] of line.entries()) {
    if (!address?.number) continue;
    const before = line[last]?.address;
    if (before) {
      const numbers = numbersBetween(before.number, address.number, rule);
      const positions = positionsAlong(
        line.slice(last, at + 1),
        numbers.map((_, i) => (i + 1) / (numbers.length + 1)),
      );
      const street = own.street || before.street || address.street;
      for (const [i, number] of numbers.entries())
        yield { number, street, town: own.town || before.town, position: positions[i] };
    }
    last = at;
  }
}
