import { LimitError } from "../errors.ts";
import { LIMITS } from "./limits.ts";

/* The memory that one job may take. Each thread has its own limit, which whoever starts the thread fits to the device. */

/** The limit in megabytes, or a way to find it that is used once it is first needed. */
let limit: number | (() => number) = LIMITS.megabytes;

/** A job that needs no more than this is allowed anywhere, so a short command need not ask. */
const ALWAYS_MEGABYTES = 100;
/** No device is given less. */
const LEAST_MEGABYTES = 200;
/** The share of a heap that a job may fill, as collecting garbage needs the rest; and the share of a device's memory. */
const [HEAP_SHARE, DEVICE_SHARE] = [0.8, 0.25];

export function memoryLimit(): number {
  if (typeof limit !== "number") limit = limit();
  return limit;
}

/** Sets the limit from the size of the JavaScript heap, in bytes, where running out would end the process. */
export function fitToHeap(bytes: () => number): void {
  limit = () => Math.floor((HEAP_SHARE * bytes()) / 1e6);
}

/** Sets the limit from `navigator.deviceMemory`, in gigabytes. A browser that does not tell keeps the default. */
export function fitToDevice(gigabytes: number | undefined): void {
  const share = gigabytes === undefined ? LIMITS.megabytes : Math.floor(DEVICE_SHARE * 1000 * gigabytes);
  limit = Math.max(LEAST_MEGABYTES, Math.min(LIMITS.megabytes, share));
}

export function hasMemory(megabytes: number): boolean {
  return megabytes <= ALWAYS_MEGABYTES || megabytes <= memoryLimit();
}

/** Refuses a job that is expected to need more megabytes than the limit. `advice` says what would work instead. */
export function checkMemory(needed: number, advice: string): void {
  if (hasMemory(needed)) return;
  const [about, most] = [Math.round(needed), memoryLimit()].map((each) => each.toLocaleString("en"));
  throw new LimitError(
    `This is too large: it would need about ${about} MB, and the limit here is ${most} MB. ${advice}`,
  );
}
