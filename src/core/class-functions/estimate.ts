import { LimitError } from "../errors.ts";
import { checkReach } from "../groups/families.ts";
import { log2 } from "../numbers/integers.ts";
import { checkNumberBits, LIMITS } from "../work/limits.ts";
import { checkMemory } from "../work/memory.ts";
import { JOB_STEPS, SECONDS_PER_STEP } from "../work/meter.ts";
import {
  bytesOf,
  classCount,
  innerProductSteps,
  listingSteps,
  quotientSteps,
  type Size,
  transformSteps,
} from "./costs.ts";
import { denominatorOf, hasVirtualNumerator } from "./form.ts";
import type { ClassFunction } from "./graph.ts";
import { measure } from "./measure.ts";

/** What a job is expected to take on one core. The seconds are the steps, for showing. */
export interface Estimate {
  readonly steps: number;
  readonly seconds: number;
  readonly megabytes: number;
}

const ADVICE = "Try a lower power or a smaller group.";
/** The memory that the program takes before any job. */
const IDLE_MEGABYTES = 60;
/** The bytes of a class's label and its text. */
const BYTES_PER_CLASS = 400;
/** Roots of unity coincide and cancel, so bounds on their number are often this much too high. Their budget holds them. */
const SLACK_FOR_ROOTS = 3;

/** The estimate of a job that takes these steps, and holds these bytes. */
export function estimateOf(steps: number, bytes: number): Estimate {
  return { steps, seconds: steps * SECONDS_PER_STEP, megabytes: IDLE_MEGABYTES + bytes / 1e6 };
}

function checkResultBits({ group }: ClassFunction, bits: number): void {
  if (classCount(group) * bits <= LIMITS.resultBits) return;
  const digits = (each: number): string => Math.round(each * Math.log10(2)).toLocaleString("en");
  throw new LimitError(
    `The result would be too large: up to ${digits(bits)} digits a number, where the limit in ${group.name} is ${digits(LIMITS.resultBits / classCount(group))}. ${ADVICE}`,
  );
}

/** The steps from the numerators to the multiplicities in lowest terms, and the size of one of those. */
function decomposing(f: ClassFunction, values: Size): [steps: number, Size] {
  const { group } = f;
  const { rational, labelledByPartitions } = group.family;
  const virtual = hasVirtualNumerator(f);
  const order = virtual ? 0 : log2(group.order);
  const size = { ...values, bits: values.bits + order };
  const transformed = virtual || (values.terms === 0 && (rational || labelledByPartitions));
  const plain = transformed && (virtual || rational) ? 0 : innerProductSteps(group, size);
  // An inner product gathers the roots of a whole row.
  const found = { ...size, terms: transformed ? 0 : Math.max(values.terms, rational ? 0 : classCount(group)) };
  const dividing = classCount(group) * quotientSteps(found, order + log2(denominatorOf(f)));
  return [Math.max(plain, transformed ? transformSteps(group, size) : 0) + dividing, found];
}

/** Estimates a job on the values of a function before any of it is done, and refuses one that is past a limit. */
export function estimate(f: ClassFunction, job: "value" | "row" | "decomposition"): Estimate {
  const { group } = f;
  if (job !== "value") checkReach(group, "row");
  const scale = log2(denominatorOf(f));
  checkNumberBits(scale);
  const classes = job === "value" ? 1 : classCount(group);
  const values = measure(f, job === "value" ? 1 : undefined);
  if (job !== "value") checkResultBits(f, Math.max(values.bits, scale));
  const [rest, result] =
    job === "decomposition" ? decomposing(f, values) : [classes * quotientSteps(values, scale), values];
  const steps = values.steps + rest + 2 * listingSteps(group, classes);
  if (!(steps <= (values.terms > 1 ? SLACK_FOR_ROOTS : 1) * JOB_STEPS)) {
    const about = Number((steps * SECONDS_PER_STEP).toPrecision(2)).toLocaleString("en");
    throw new LimitError(
      `This is too large: it would take about ${about} s, and the limit is ${LIMITS.seconds} s. ${ADVICE}`,
    );
  }
  const found = estimateOf(Math.min(steps, JOB_STEPS), values.bytes + classes * (BYTES_PER_CLASS + bytesOf(result)));
  checkMemory(found.megabytes, ADVICE);
  return found;
}
