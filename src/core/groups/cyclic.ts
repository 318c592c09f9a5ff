export * from "./cyclic/family.ts";
