export * from "./symmetric/family.ts";
