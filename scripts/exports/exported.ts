import { rimhook } from "../programs.ts";

/** What a command prints in a format. Its words are parted by spaces, but all that follows `eval` is one. */
export function exported(command: string, format: string): string {
  const words = command.startsWith("eval ") ? ["eval", command.slice("eval ".length)] : command.split(" ");
  return rimhook(...words, "--format", format);
}

/** Young's matrices of two permutations and of their product. */
export function threeMatrices(form: string): string {
  return `eval ${["(1,2,3,4,5)", "(2,4)", "(1,2,3,4,5)(2,4)"].map((w) => `matrix([3,2],${w},${form})`).join(";")}`;
}
