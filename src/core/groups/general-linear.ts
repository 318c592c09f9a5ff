export * from "./general-linear/family.ts";
