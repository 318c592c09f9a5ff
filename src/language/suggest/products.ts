import { find, isTensorSign, type Joint, type ProductSyntax, type Syntax, writtenWithin } from "../parse/syntax.ts";
import { insteadOf, type Rereading, textAt } from "./rereading.ts";

/* Other readings of products. */

const CROSSES = ["x", "×", "\\times"];

/** f(g) is a plethysm, as in Sage, but it may be a product. */
const applied: Rereading = ({ parts }) => {
  const changes = parts.flatMap((part) =>
    part.kind === "call" && part.applied !== undefined
      ? [{ span: { start: part.applied, end: part.applied }, text: "*" }]
      : [],
  );
  return { warning: "f(g) was read as the plethysm f[g]. For the product, put * between them.", readings: [changes] };
};

/** (f + g)(h) is a product, but in Sage it is a plethysm. */
const bracketed: Rereading = ({ source, parts }) => {
  const isFunction = (factor: Syntax): boolean =>
    !!find(factor, (part) => part.kind === "shape" && /^[a-z]/.test(part.prefix));
  const touching = ({ factors, joints }: ProductSyntax): Joint[] =>
    joints.filter(
      ({ span }, i) =>
        source.slice(span.start - 1, span.end + 1) === ")(" && isFunction(factors[i]) && isFunction(factors[i + 1]),
    );
  const changes = parts
    .flatMap((part) => (part.kind === "product" ? touching(part) : []))
    .map(({ span }) => ({ span, text: "@" }));
  return { warning: "(f)(g) was read as the product. In Sage it is the plethysm.", readings: [changes] };
};

/** A cross between characters is their tensor product, but what is induced is usually their outer product. */
const outer: Rereading = ({ parts, error }) => {
  const jointsIn = (within: typeof parts): Joint[] =>
    within.flatMap((part) => (part.kind === "product" ? part.joints : []));
  const induced = jointsIn(
    parts.flatMap((part) => (part.kind === "call" && part.name === "ind" ? writtenWithin(part.args[0]) : [])),
  );
  const doubtful = (joint: Joint): boolean =>
    joint.written === "x" ||
    (induced.includes(joint)
      ? CROSSES.includes(joint.written) || isTensorSign(joint) || (!!error && joint.written !== "/")
      : !!error && CROSSES.includes(joint.written));
  const changes = jointsIn(parts)
    .filter(doubtful)
    .map(({ span }) => ({ span, text: "⊠" }));
  return {
    warning: "This was read as the tensor product within one group. It may be the outer product.",
    readings: [changes],
  };
};

/** Characters of different symmetric groups multiply by induction. */
const induction: Rereading = ({ source, parts: [whole] }) => {
  if (whole?.kind !== "product" || !whole.factors.every((factor) => factor.kind === "shape" && !factor.asNumber))
    return undefined;
  return {
    readings: [
      [{ span: whole.span, text: `ind(${whole.factors.map(({ span }) => textAt(source, span)).join(", ")})` }],
    ],
  };
};

/** A ring between two functions is their plethysm, and between two characters the product by induction. */
const ring: Rereading = ({ source }) => {
  const sides = source.split(/(?<=[\])}\s])(?:o(?=[[(\s])|∘|\\circ)/).map((side) => side.trim());
  if (sides.length !== 2) return undefined;
  const [f, g] = sides.map((side) => side.replace(/^(?=\[)/, "s"));
  return {
    warning: "This was read as a plethysm. Between characters it may be their product by induction.",
    readings: insteadOf(source, `ind(${sides.join(", ")})`, `plethysm(${f}, ${g})`),
  };
};

/** Littlewood's {μ}⊗{λ} is the plethysm s_λ[s_μ]. */
const littlewood: Rereading = ({ source }) => {
  const [, inner, outside] = /^\s*\\?\{([\d,^]+)\\?\}\s*(?:⊗|\\otimes)\s*\\?\{([\d,^]+)\\?\}\s*$/.exec(source) ?? [];
  if (!inner) return undefined;
  return { readings: insteadOf(source, `plethysm(s_{${outside}}, s_{${inner}})`) };
};

/** Young diagrams are as often modules of GL(d). */
const diagrams: Rereading = ({ source, parts }) => {
  const drawn = parts.filter((part) => part.kind === "shape" && /^\\(?:yng|ydiagram)/.test(textAt(source, part.span)));
  if (drawn.length < 2 || parts.some(({ kind }) => kind === "module" || kind === "within")) return undefined;
  const joints = parts.flatMap((part) => (part.kind === "product" ? part.joints : []));
  const end = { start: source.trimEnd().length, end: source.trimEnd().length };
  const changes = [{ span: end, text: " in GL(d)" }];
  return joints.length > 0
    ? {
        warning: "These diagrams were read as characters of a symmetric group. They may be modules of GL(d).",
        readings: [changes],
      }
    : undefined;
};

/** Many books write the inner product as (χ, ψ). */
const roundInner: Rereading = ({ source }) => {
  const [, before, inside] = /^([\s$]*)\((.*,.*)\)[\s$]*$/s.exec(source) ?? [];
  return inside
    ? { readings: [[{ span: { start: before.length, end: source.lastIndexOf(")") + 1 }, text: `<${inside}>` }]] }
    : undefined;
};

export const PRODUCTS: readonly Rereading[] = [
  applied,
  bracketed,
  ring,
  littlewood,
  diagrams,
  outer,
  induction,
  roundInner,
];
