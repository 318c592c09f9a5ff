import { namedCharacter } from "../../core/class-functions/build.ts";
import type { Named } from "../../core/class-functions/character.ts";
import { InputError } from "../../core/errors.ts";
import type { NameSyntax, Operation } from "../terms/operation.ts";
import { groupFor } from "../terms/scope.ts";
import { namedOnPoints } from "./subgroups/named.ts";

function named(name: Named, spellings: string[], help: string, inS3: string, degree?: number): Operation<NameSyntax> {
  return {
    name,
    spellings,
    takes: "nothing",
    signatures: [name],
    help,
    examples: [[`${name} in S3`, inS3]],
    gives: "character",
    degree: () => degree,
    character({ span }, scope, expected) {
      const group = groupFor(scope, expected, span);
      if (name !== "triv" && name !== "reg" && !group.family.labelledByPartitions)
        return namedOnPoints(name, group, scope, span);
      if (name === "std" && group.parameter === 0)
        throw new InputError("The group S0 has no standard character.", span);
      return namedCharacter(group, name);
    },
  };
}

export const NAMED = [
  named("triv", ["trivial"], "the trivial character", "S[3]", 0),
  named("sgn", ["sign"], "the sign", "S[1³]"),
  named("std", ["standard"], "the standard character, of degree n − 1", "S[2,1]", 1),
  named("perm", ["defining"], "the number of fixed points", "S[3] + S[2,1]", 1),
  named("reg", ["regular"], "the regular character", "S[3] + 2 S[2,1] + S[1³]"),
];
