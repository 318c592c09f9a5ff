import type { Basis } from "../../core/symmetric-functions/bases.ts";
import type { Example } from "../common/Reference.tsx";
import { change } from "../state/store.ts";

function example(title: string, fn: string, basis: Basis = "s"): Example {
  return { title, text: fn, run: () => change({ fn, basis, q: "" }) };
}

export const EXAMPLES: readonly Example[] = [
  example("Littlewood–Richardson", "s[2,1]*s[3,1]"),
  example("Jacobi–Trudi", "s[4,2,1]", "h"),
  example("A plethysm", "plethysm(s[3], s[3])"),
  example("The plethystic rule", "s[2,1]*plethysm(p[3],h[2])"),
  example("The quantum rule", "s[3,2/1]*qp[2]"),
  example("The path rule", "path[3,2,1]"),
];

export const NOTATION: readonly (readonly [string, string])[] = [
  ["s m p e h", "bases, as in m[2,1]"],
  ["s[5,4,2/2,1]", "skew Schur function"],
  ["+ - * ^  1/2", "the ordinary ring"],
  ["plethysm(f,g)", "f[g]"],
  ["kron(f,g)", "Kronecker product"],
  ["scalar(f,g)", "Hall scalar product"],
  ["omega(f)", "the involution ω"],
  ["ch(M[3,2])", "characteristic map"],
  ["path[3,2,1]", "path power sum"],
  ["qp[3]  q", "quantum power sum"],
];
