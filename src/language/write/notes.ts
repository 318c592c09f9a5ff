export function stableNote(from: number): string {
  return `This holds for every n ≥ ${from}.`;
}

export function movedNote(group: string): string {
  return `The result is in ${group}.`;
}
