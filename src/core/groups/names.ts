/** The four built-in families, by the letters that begin their members' names. */
export type FamilySymbol = "S" | "A" | "C" | "GL";

/** Names a built-in group, whether or not the parameter is valid. */
export interface GroupName {
  readonly symbol: FamilySymbol;
  readonly parameter: number;
}

export function writeGroupName(symbol: FamilySymbol, parameter: number | string): string {
  return symbol === "GL" ? `GL(2,${parameter})` : `${symbol}${parameter}`;
}
