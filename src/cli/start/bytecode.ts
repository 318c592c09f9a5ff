/*
 * V8 checks only the length of the source that bytecode was made from, and crashes on bytecode that is damaged. So a file
 * holds the source and then the bytecode twice. Comparing them takes under 1 ms, where loading `node:crypto` takes 10.
 */

export function packBytecode(source: Buffer, bytecode: Buffer): Buffer {
  return Buffer.concat([source, bytecode, bytecode]);
}

/** The bytecode in the file, if it is whole and was made from this source. */
export function unpackBytecode(source: Buffer, file: Buffer): Buffer | undefined {
  const middle = (source.length + file.length) >> 1;
  const [first, second] = [file.subarray(source.length, middle), file.subarray(middle)];
  return first.length > 0 && source.equals(file.subarray(0, source.length)) && first.equals(second) ? first : undefined;
}
