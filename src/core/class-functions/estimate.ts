import { LimitError } from "../errors.ts";
import { checkReach } from "../groups/families.ts";
import { log2 } from "../numbers/integers.ts";
import { checkNumberBits, LIMITS } from "../work/limits.ts";
import { checkMemory } from "../work/memory.ts";
import type { ClassFunction } from "./character.ts";
import {
  classCount,
  innerProductSeconds,
  labelSeconds,
  quotientSeconds,
  type Size,
  transformSeconds,
} from "./costs.ts";
import { denominatorOf, hasVirtualNumerator } from "./denominator.ts";
import { linearTerms } from "./linear.ts";
import { bytesOf, measure } from "./measure.ts";

/** What a job is expected to take on one core. */
export interface Estimate {
  readonly seconds: number;
  readonly megabytes: number;
}

const ADVICE = "Try a lower power or a smaller group.";
/** The memory that the program takes before any job. */
const IDLE_MEGABYTES = 60;
/** How many lists of values are alive at once, garbage included; and the bytes of a class's label and its text. */
const [LISTS_HELD, BYTES_PER_CLASS] = [4, 400];

/** Roots of unity coincide and cancel, so bounds on their number are often this much too high. Their budget holds them. */
const SLACK_FOR_ROOTS = 3;

function checked(seconds: number, bytes: number, slack: number = 1): Estimate {
  if (!(seconds <= slack * LIMITS.seconds)) {
    const about = Number(seconds.toPrecision(2)).toLocaleString("en");
    throw new LimitError(
      `This is too large: it would take about ${about} s, and the limit is ${LIMITS.seconds} s. ${ADVICE}`,
    );
  }
  const megabytes = IDLE_MEGABYTES + bytes / 1e6;
  checkMemory(megabytes, ADVICE);
  return { seconds: Math.min(seconds, LIMITS.seconds), megabytes };
}

function checkResultBits({ group }: ClassFunction, bits: number): void {
  if (classCount(group) * bits <= LIMITS.resultBits) return;
  const digits = (each: number): string => Math.round(each * Math.log10(2)).toLocaleString("en");
  throw new LimitError(
    `The result would be too large: up to ${digits(bits)} digits a number, where the limit in ${group.name} is ${digits(LIMITS.resultBits / classCount(group))}. ${ADVICE}`,
  );
}

/** The time from the numerators to the multiplicities in lowest terms, and the size of one of those. */
function decomposing(character: ClassFunction, values: Size): [seconds: number, Size] {
  const { group } = character;
  const { rational, labelledByPartitions } = group.family;
  const virtual = hasVirtualNumerator(character);
  const order = virtual ? 0 : log2(group.order);
  const size = { ...values, bits: values.bits + order };
  const transformed = virtual || (values.terms === 0 && (rational || labelledByPartitions));
  const plain = transformed && (virtual || rational) ? 0 : innerProductSeconds(group, size);
  // An inner product gathers the roots of a whole row.
  const found = { ...size, terms: transformed ? 0 : Math.max(values.terms, rational ? 0 : classCount(group)) };
  const dividing = classCount(group) * quotientSeconds(found, order + log2(denominatorOf(character)));
  return [Math.max(plain, transformed ? transformSeconds(group, size) : 0) + dividing, found];
}

/** Estimates a job on a character before any of it is done, and refuses one that is past a limit. */
export function estimate(character: ClassFunction, job: "value" | "row" | "decomposition"): Estimate {
  const { group } = character;
  if (job !== "value") checkReach(group, "row");
  const scale = log2(denominatorOf(character));
  checkNumberBits(scale);
  const classes = job === "value" ? 1 : classCount(group);
  const linear = job === "decomposition" && linearTerms(character);
  const values = measure(character, job === "value" || linear ? 1 : undefined);
  if (linear) return checked(values.seconds + classes * labelSeconds(group), classes * BYTES_PER_CLASS);
  if (job !== "value") checkResultBits(character, Math.max(values.bits, scale));
  const [seconds, result] =
    job === "decomposition" ? decomposing(character, values) : [classes * quotientSeconds(values, scale), values];
  return checked(
    values.seconds + seconds + classes * 2 * labelSeconds(group),
    LISTS_HELD * values.bytes + classes * (BYTES_PER_CLASS + bytesOf(result)),
    values.terms > 1 ? SLACK_FOR_ROOTS : 1,
  );
}
