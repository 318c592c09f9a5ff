export * from "./alternating/labels.ts";
