import { LimitError } from "./errors.ts";
import { LIMITS } from "./limits.ts";

/* The memory that one job may take. Each thread has its own limit, which whoever starts the thread fits to the device. */

let megabytes: number = LIMITS.megabytes;

/** Below this, nothing worth doing would be allowed. */
const LEAST_MEGABYTES = 200;
/** The share of a heap that a job may fill, as collecting garbage needs the rest; and the share of a device's memory. */
const [HEAP_SHARE, DEVICE_SHARE] = [0.8, 0.25];

export function memoryLimit(): number {
  return megabytes;
}

/** Sets the limit from the size of the JavaScript heap, in bytes, where running out would end the process. */
export function fitToHeap(bytes: number): void {
  megabytes = Math.floor((HEAP_SHARE * bytes) / 1e6);
}

/** Sets the limit from `navigator.deviceMemory`, in gigabytes. A browser that does not tell keeps the default. */
export function fitToDevice(gigabytes: number | undefined): void {
  const share = gigabytes === undefined ? LIMITS.megabytes : Math.floor(DEVICE_SHARE * 1000 * gigabytes);
  megabytes = Math.max(LEAST_MEGABYTES, Math.min(LIMITS.megabytes, share));
}

/** Refuses a job that is expected to need more megabytes than the limit. `advice` says what would work instead. */
export function checkMemory(needed: number, advice: string): void {
  if (needed <= megabytes) return;
  const [about, limit] = [Math.round(needed), megabytes].map((each) => each.toLocaleString("en"));
  throw new LimitError(
    `This is too large: it would need about ${about} MB, and the limit here is ${limit} MB. ${advice}`,
  );
}
