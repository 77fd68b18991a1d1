import { growMemory, kernelLoader } from '@pn/core';
import { wasm } from './kernel.wasm.js';
import { DEGREE, MODULUS_BITS, packedBytes } from './parameters.js';

/** The functions of kernel.as.ts and its libraries, which document them. Polynomials are given by address. */
interface Kernel {
  readonly memory: WebAssembly.Memory;
  firstFreeByte(): number;
  forward(spectrum: number, polynomial: number): void;
  forwardWhole(spectrum: number, integers: number): void;
  inverse(polynomial: number, spectrum: number): void;
  unpack(polynomial: number, bytes: number, bits: number): void;
  pack(bytes: number, polynomial: number, bits: number): void;
  lift(integers: number, plaintext: number): void;
  whiten(plaintext: number, bytes: number, length: number, pad: number): void;
  binomial(polynomial: number, coins: number): void;
  combine(sum: number, x: number, y: number, factor: number): void;
  peel(digit: number, rest: number, bits: number): void;
  join(sum: number, high: number, low: number): void;
  substitute(image: number, polynomial: number, power: number): void;
  branch(even: number, odd: number, image: number, shift: number): void;
  multiply(product: number, x: number, y: number): void;
  addPairProducts(sums: number, factors: number, pairs: number, count: number): void;
  addTripleProducts(sums: number, factors: number, triples: number, count: number): void;
}

const loadKernel = kernelLoader<Kernel>(wasm);

/** The distance between the polynomials of a list, as in the kernel. */
export const STRIDE = 8 * DEGREE + 192;
/** A ciphertext is the list (a, b), and b − a·s is its message plus noise. */
export const CIPHERTEXT = 2 * STRIDE;

const CACHE_LINE = 64;
const HIGH_BITS = 26;

/** An instance of the kernel, with a stack allocator over its memory. */
export class Ring {
  readonly kernel = loadKernel();
  #top = this.kernel.firstFreeByte();
  readonly #spare = this.allocate(STRIDE);
  readonly #otherSpare = this.allocate(STRIDE);

  /** The address of `bytes` bytes, not cleared. It may detach earlier views. */
  allocate(bytes: number): number {
    const address = Math.ceil(this.#top / CACHE_LINE) * CACHE_LINE;
    // Unpacking reads a little past its input.
    growMemory(this.kernel.memory, address + bytes + CACHE_LINE);
    this.#top = address + bytes;
    return address;
  }

  /** Runs `work`, and then frees what it allocated. */
  scoped<Result>(work: () => Result): Result {
    const top = this.#top;
    try {
      return work();
    } finally {
      this.#top = top;
    }
  }

  bytes(address: number, length: number): Uint8Array {
    return new Uint8Array(this.kernel.memory.buffer, address, length);
  }

  coefficients(polynomial: number): Float64Array {
    return new Float64Array(this.kernel.memory.buffer, polynomial, DEGREE);
  }

  /** Reads a polynomial from the start of `packed`. */
  read(polynomial: number, packed: Uint8Array, bits: number): void {
    const length = packedBytes(bits);
    this.bytes(this.#spare, length).set(packed.subarray(0, length));
    this.kernel.unpack(polynomial, this.#spare, bits);
  }

  /** Rounds a polynomial to `bits` bits and writes it at the start of `packed`. */
  write(packed: Uint8Array, polynomial: number, bits: number): void {
    this.kernel.pack(this.#spare, polynomial, bits);
    packed.set(this.bytes(this.#spare, packedBytes(bits)));
  }

  /**
   * Writes the spectra of the top 26 and the low 27 bits of a polynomial, which is destroyed. Their products with a
   * small polynomial are far enough inside a double's precision to round to the exact whole numbers.
   */
  forwardHalves(halves: number, polynomial: number): void {
    this.kernel.peel(this.#spare, polynomial, HIGH_BITS);
    this.kernel.forward(halves, this.#spare);
    this.kernel.peel(this.#spare, polynomial, MODULUS_BITS - HIGH_BITS);
    this.kernel.forward(halves + STRIDE, this.#spare);
  }

  /** Undoes `forwardHalves`, modulo q. The spectra are destroyed. */
  inverseHalves(polynomial: number, halves: number): void {
    this.kernel.inverse(this.#spare, halves);
    this.kernel.inverse(this.#otherSpare, halves + STRIDE);
    this.kernel.join(polynomial, this.#spare, this.#otherSpare);
  }
}
