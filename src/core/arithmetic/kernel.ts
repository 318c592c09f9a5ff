import { invariant } from "../errors.ts";
import kernelBytes from "./kernel.wat";
import { LANES, reduce } from "./modular.ts";

/**
 * The inner loops of the transform. Arguments are byte addresses in a heap. A vector is a run of slots of 16 bytes,
 * each holding one number modulo four primes, and slots 2r and 2r + 1 are conjugate.
 */
export interface Kernel {
  /**
   * For each pair of slot numbers from `entry` up to `end`, adds sign × one slot of `source` to the other slot of
   * `target`, and likewise for their conjugates. `side` is which of the pair, 0 or 1, is in the target.
   */
  addAlong(
    entry: number,
    end: number,
    side: number,
    sign: number,
    conjugateSign: number,
    source: number,
    target: number,
  ): void;
  /** Fills `target` up to `end` with x + a·b, reduced. `aStep` is 16 if `a` is a vector, and 0 if it is one slot. */
  addProducts(x: number, a: number, aStep: number, b: number, target: number, end: number): void;
  /** Sums each lane into `Heap.sums`. Returns 0 if every number was 0. */
  sumLanes(slot: number, end: number): number;
}

const PAGE_BYTES = 65536;
/** The heap begins with the primes, one slot of factors, and the four sums. */
const HEADER_BYTES = 64;

/** The kernel in TypeScript, for small sizes and for where WebAssembly or its SIMD is not allowed. */
function plainKernel(words: Int32Array, sums: Float64Array): Kernel {
  return {
    addAlong(entry, end, side, sign, conjugateSign, source, target) {
      for (let e = entry >> 2; e < end >> 2; e += 2) {
        const to = (target >> 2) + LANES * words[e + side];
        const from = (source >> 2) + LANES * words[e + 1 - side];
        for (let lane = 0; lane < LANES; lane++) {
          words[to + lane] += Math.imul(sign, words[from + lane]);
          words[(to ^ LANES) + lane] += Math.imul(conjugateSign, words[(from ^ LANES) + lane]);
        }
      }
    },
    addProducts(x, a, aStep, b, target, end) {
      for (let lane = 0; lane < LANES; lane++) {
        const p = words[lane];
        const reciprocal = 1 / p;
        for (let i = lane, j = (a >> 2) + lane; i < (end - target) >> 2; i += LANES, j += aStep >> 2) {
          words[(target >> 2) + i] = reduce(words[(x >> 2) + i] + words[j] * words[(b >> 2) + i], p, reciprocal);
        }
      }
    },
    sumLanes(slot, end) {
      let any = 0;
      sums.fill(0);
      for (let i = slot >> 2; i < end >> 2; i++) {
        any |= words[i];
        sums[i % LANES] += words[i];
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
  readonly primes: Int32Array;
  readonly factors: Int32Array;
  readonly sums: Float64Array;
  private readonly buffer: ArrayBuffer;
  private used = HEADER_BYTES;

  /** A heap with room for blocks of these many 32-bit words. Pages that are never touched cost nothing. */
  constructor(blocks: readonly number[], trySimd: boolean) {
    const bytes = blocks.reduce((total, words) => total + aligned(words), HEADER_BYTES);
    const fast = trySimd ? simdKernel(bytes) : undefined;
    this.simd = fast !== undefined;
    this.buffer = fast?.buffer ?? new ArrayBuffer(bytes);
    this.primes = new Int32Array(this.buffer, 0, LANES);
    this.factors = new Int32Array(this.buffer, 16, LANES);
    this.sums = new Float64Array(this.buffer, 32, LANES);
    this.kernel = fast?.kernel ?? plainKernel(new Int32Array(this.buffer), this.sums);
  }

  /** A block of zeros. Its address is its `byteOffset`. */
  allocate(words: number): Int32Array {
    const start = this.used;
    this.used += aligned(words);
    invariant(this.used <= this.buffer.byteLength, "the heap has the room that was counted for it");
    return new Int32Array(this.buffer, start, words);
  }
}

/** The bytes of a block, rounded up so that each conjugate pair of slots is aligned. */
function aligned(words: number): number {
  return 32 * Math.ceil(words / 8);
}
