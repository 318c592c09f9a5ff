import { invariant } from "../errors.ts";
import kernelBytes from "./kernel.wat";
import { LANES, reduce } from "./modular.ts";

/** A vector is a run of slots, each holding one number modulo four primes. */
export const SLOT_BYTES = 4 * LANES;

/**
 * A list of moves is a sparse matrix of signs. Each move is one word: its target in the low 16 bits, and its source in
 * the high. The positive moves come first. Two words before them give the addresses of the first negative move and
 * of the end.
 */
export const LIST_HEADER_WORDS = 2;
/** The `turn` that swaps each move's target and source, which transposes the matrix. */
export const TRANSPOSED = 16;

/** The inner loops of the transform. Arguments are byte addresses in a heap. */
export interface Kernel {
  /**
   * Adds the tensor product of two lists of moves, applied to `source`, to `target`; or subtracts it if `negate` is 1.
   * The last four are the bytes that one step of each list's targets and sources stands for.
   */
  addMoves(
    outer: number,
    inner: number,
    negate: number,
    turn: number,
    target: number,
    source: number,
    outerTarget: number,
    outerSource: number,
    innerTarget: number,
    innerSource: number,
  ): void;
  clear(slot: number, end: number): void;
  /** Adds `Heap.scalar` times the reduced vector at `other`, and reduces. */
  addMultiple(slot: number, end: number, other: number): void;
  /**
   * Reduces a vector, and returns 0 if it is 0. Leaves its scalar product with the reduced vector at `other` in
   * `Heap.scalar`, each lane less than its prime in size.
   */
  reduceAndPair(slot: number, end: number, other: number): number;
}

const PAGE_BYTES = 65536;
/** The heap begins with the primes, the slot `scalar`, and the primes' reciprocals. */
const HEADER_BYTES = 64;

/** The kernel in TypeScript, for small sizes and for where WebAssembly or its SIMD is not allowed. */
function plainKernel(words: Int32Array): Kernel {
  return {
    addMoves(outer, inner, negate, turn, target, source, outerTarget, outerSource, innerTarget, innerSource) {
      const middle = words[inner >> 2] >> 2;
      const end = words[(inner >> 2) + 1] >> 2;
      for (let o = (outer >> 2) + LIST_HEADER_WORDS; o < words[(outer >> 2) + 1] >> 2; o++) {
        const row = target + ((words[o] >>> turn) & 0xffff) * outerTarget;
        const sourceRow = source + ((words[o] << turn) >>> 16) * outerSource;
        const sign = (o < words[outer >> 2] >> 2 ? 1 : -1) * (1 - 2 * negate);
        for (let e = (inner >> 2) + LIST_HEADER_WORDS; e < end; e++) {
          const to = (row + ((words[e] >>> turn) & 0xffff) * innerTarget) >> 2;
          const from = (sourceRow + ((words[e] << turn) >>> 16) * innerSource) >> 2;
          const factor = e < middle ? sign : -sign;
          for (let lane = 0; lane < LANES; lane++) words[to + lane] += Math.imul(factor, words[from + lane]);
        }
      }
    },
    clear(slot, end) {
      words.fill(0, slot >> 2, end >> 2);
    },
    addMultiple(slot, end, other) {
      for (let lane = 0; lane < LANES; lane++) {
        const p = words[lane];
        const reciprocal = 1 / p;
        const factor = words[LANES + lane];
        for (let i = (slot >> 2) + lane, j = (other >> 2) + lane; i < end >> 2; i += LANES, j += LANES)
          words[i] = reduce(words[i] + factor * words[j], p, reciprocal);
      }
    },
    reduceAndPair(slot, end, other) {
      let any = 0;
      for (let lane = 0; lane < LANES; lane++) {
        const p = words[lane];
        const reciprocal = 1 / p;
        let sum = 0;
        for (let i = (slot >> 2) + lane, j = (other >> 2) + lane; i < end >> 2; i += LANES, j += LANES) {
          words[i] = reduce(words[i], p, reciprocal);
          any |= words[i];
          sum = reduce(sum + words[i] * words[j], p, reciprocal);
        }
        words[LANES + lane] = sum;
      }
      return any;
    },
  };
}

let compiled: WebAssembly.Module | undefined;

/** The kernel in WebAssembly with its memory, if the platform allows it. */
function simdKernel(bytes: number): { buffer: ArrayBuffer; kernel: Kernel } | undefined {
  try {
    compiled ??= new WebAssembly.Module(kernelBytes);
    const pages = Math.ceil(bytes / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    return {
      buffer: memory.buffer,
      kernel: new WebAssembly.Instance(compiled, { heap: { memory } }).exports as unknown as Kernel,
    };
  } catch {
    return undefined;
  }
}

/** Memory of a fixed size that a kernel works in. What is allocated lives as long as the heap. */
export class Heap {
  readonly kernel: Kernel;
  readonly simd: boolean;
  readonly words: Int32Array;
  /** One slot, through which the kernel takes a factor and gives a scalar product. */
  readonly scalar: Int32Array;
  private used = HEADER_BYTES;

  /** A heap with room for this many 32-bit words. Pages that are never touched cost nothing. */
  constructor(words: number, trySimd: boolean) {
    const bytes = HEADER_BYTES + 4 * words;
    const fast = trySimd ? simdKernel(bytes) : undefined;
    this.simd = fast !== undefined;
    this.words = new Int32Array(fast?.buffer ?? new ArrayBuffer(bytes));
    this.scalar = this.words.subarray(LANES, 2 * LANES);
    this.kernel = fast?.kernel ?? plainKernel(this.words);
  }

  /** Sets up to four primes. Spare lanes repeat the first. */
  setPrimes(primes: readonly number[]): void {
    const reciprocals = new Float64Array(this.words.buffer, 2 * SLOT_BYTES, LANES);
    for (let lane = 0; lane < LANES; lane++) {
      this.words[lane] = primes[lane] ?? primes[0];
      reciprocals[lane] = 1 / this.words[lane];
    }
  }

  /** The address of a new block of zeros. Blocks of whole slots that are allocated first stay aligned. */
  allocate(words: number): number {
    const start = this.used;
    this.used += 4 * words;
    invariant(this.used <= 4 * this.words.length, "the heap has the room that was counted for it");
    return start;
  }

  /** The address of a new list of moves, to be filled in. */
  allocateList(positive: number, negative: number): number {
    const list = this.allocate(LIST_HEADER_WORDS + positive + negative);
    this.words[list >> 2] = this.used - 4 * negative;
    this.words[(list >> 2) + 1] = this.used;
    return list;
  }
}
