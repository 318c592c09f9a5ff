export * from "./alternating/family.ts";
