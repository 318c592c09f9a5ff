/* The names of the four types of class and of character of GL(2,q). */

export const CLASS_TYPES = ["scalar", "Jordan", "diagonal", "irreducible"];
export const CHARACTER_TYPES = ["linear", "Steinberg", "principal", "cuspidal"];
