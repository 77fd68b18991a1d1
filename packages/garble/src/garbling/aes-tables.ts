// The 16-byte vectors with which `gate-hash.as.ts` computes AES (FIPS 197) by byte shuffles, so that no address depends
// on a secret. The method is from Hamburg, "Accelerating AES with Vector Permute Instructions" (CHES 2009).
//
// GF(256) is a plane over its subfield GF(16). Take t outside the subfield, with conjugate t' = t^16, such that
// t + t' = t·t' = a. Write x = i·t + j·t' and k = i + j. Then
//
//     1/x = (1 + t')/(a²·u) + (1 + t)/(a²·v),   where u = 1/(1/i + a/k) + j and v = 1/(1/j + a/k) + i,
//
// and each step is a function of four bits. The kernel keeps every byte in "nibble form": i above k.

/** Stands for 1/0. Adding a nibble leaves it out of range, where a shuffle gives 0, which is 1/∞. */
const INFINITY = 0x80;

const range = (length: number) => Array.from({ length }, (_, i) => i);
const vector = (byteAt: (index: number) => number) => range(16).map(byteAt);

function times(x: number, y: number): number {
  let product = 0;
  for (let bit = 7; bit >= 0; bit--)
    product = (product << 1) ^ ((product >> 7) * 0x11b) ^ (((y >> bit) & 1) * x);
  return product;
}

function power(x: number, exponent: number): number {
  if (exponent === 0) return 1;
  return times(power(times(x, x), exponent >> 1), exponent & 1 ? x : 1);
}

const over = (x: number, y: number) => times(x, power(y, 254));

/** The linear part of the S-box's affine map (FIPS 197, Section 5.1.1). */
function sboxLinear(x: number): number {
  const spread = x ^ (x << 1) ^ (x << 2) ^ (x << 3) ^ (x << 4);
  return (spread ^ (spread >> 8)) & 0xff;
}

/** The vectors, in the order in which the kernel names them. */
export function aesTables(): Uint8Array {
  // In ascending order a subspace lists its elements so that XOR of indices is XOR of elements.
  const subfield = range(256).filter((x) => power(x, 16) === x);
  const t = range(256).findIndex((x) => !subfield.includes(x) && (x ^ power(x, 16)) === power(x, 17));
  const conjugate = power(t, 16);
  const a = t ^ conjugate;

  const plainForms = range(256).map((nibbles) => {
    const i = subfield[nibbles >> 4];
    const k = subfield[nibbles & 15];
    return times(i, t) ^ times(i ^ k, conjugate);
  });
  const nibbleForm = (x: number) => plainForms.indexOf(x);
  const quotients = (top: number) => vector((n) => (n ? subfield.indexOf(over(top, subfield[n])) : INFINITY));
  const sboxTerms = (factor: number) =>
    [conjugate, t].flatMap((root) =>
      vector((n) => nibbleForm(times(factor, sboxLinear(over(1 ^ root, times(times(a, a), subfield[n])))))),
    );

  return Uint8Array.from([
    ...vector(nibbleForm),
    ...vector((n) => nibbleForm(n << 4)),
    ...vector((n) => plainForms[n]),
    ...vector((n) => plainForms[n << 4]),
    ...quotients(1),
    ...quotients(a),
    ...sboxTerms(1),
    ...sboxTerms(2),
    ...vector(() => nibbleForm(0x63)),
    // A round constant goes into the top row, which the kernel holds in the first four bytes.
    ...range(10).flatMap((round) => vector((n) => nibbleForm(0x63 ^ (n < 4 ? power(2, round) : 0)))),
  ]);
}
