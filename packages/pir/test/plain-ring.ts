// The ring in exact integers, written for clarity: the twin of the kernel.

export const DEGREE = 2048;

/** Two's-complement coefficients of `bits` bits, end to end. */
export function unpack(bytes: Uint8Array, bits: number): bigint[] {
  return Array.from({ length: DEGREE }, (_, i) => {
    const first = (i * bits) >> 3;
    const shift = (i * bits) & 7;
    const word = bytes.subarray(first, first + 8).reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
    return BigInt.asIntN(bits, word >> BigInt(shift));
  });
}

/** The product modulo X^2048 + 1, by packing each polynomial into one huge integer (Kronecker substitution). */
export function multiply(x: readonly bigint[], y: readonly bigint[]): bigint[] {
  const pack = (polynomial: readonly bigint[]) =>
    polynomial.reduceRight((sum, value) => (sum << 96n) + value, 0n);
  let rest = pack(x) * pack(y);
  const full = Array.from({ length: 2 * DEGREE }, () => {
    const value = BigInt.asIntN(96, rest);
    rest = (rest - value) >> 96n;
    return value;
  });
  return x.map((_, i) => full[i] - full[DEGREE + i]);
}

/** Moves each term X^i to X^exponent(i), modulo X^2048 + 1. */
export function mapExponents(polynomial: readonly bigint[], exponent: (i: number) => number): bigint[] {
  const image = polynomial.map(() => 0n);
  polynomial.forEach((value, i) => {
    const place = exponent(i) & (2 * DEGREE - 1);
    image[place % DEGREE] = place < DEGREE ? value : -value;
  });
  return image;
}

export const modQ = (polynomial: readonly bigint[]) => polynomial.map((value) => BigInt.asIntN(53, value));

export const add = (x: readonly bigint[], y: readonly bigint[], factor = 1n) =>
  x.map((value, i) => value + factor * y[i]);

/** For each 6 bytes, the heads among 21 coins less the heads among 21 others. */
export function binomial(coins: Uint8Array): bigint[] {
  const heads = (value: bigint) => BigInt(BigInt.asUintN(21, value).toString(2).replaceAll('0', '').length);
  return unpack(coins, 48).map((value) => heads(value) - heads(value >> 24n));
}
