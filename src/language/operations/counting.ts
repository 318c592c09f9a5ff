import { binomial as choose, factorial as factorialOf } from "../../core/numbers/integers.ts";
import type { Operation } from "../terms/operation.ts";

/** 10,000! has 35,660 digits, which is within the limit on one number. */
const LARGEST = 10_000;

const factorial: Operation = {
  name: "factorial",
  signatures: ["factorial(k)", "5!"],
  arity: [1, 1],
  help: "the order of S_k",
  examples: [["5! / centralizer([3,2])", "20"]],
  gives: "number",
  constant({ args }, scope) {
    const k = scope.integer(args[0], "The k of k!", 0, LARGEST);
    scope.budget.spend(k * k);
    return factorialOf(k);
  },
};

const binomial: Operation = {
  name: "binomial",
  spellings: ["binom", "choose"],
  signatures: ["binomial(m, k)"],
  arity: [2, 2],
  help: "the number of ways to choose k things from m",
  examples: [["binomial(4, 2) - dim([3,1,1])", "0"]],
  gives: "number",
  constant({ args }, scope) {
    const [m, k] = args.map((each) => scope.integer(each, "Each argument of binomial", 0, LARGEST));
    scope.budget.spend(m * m);
    return k > m ? 0n : choose(m, k);
  },
};

export const COUNTING = [factorial, binomial];
