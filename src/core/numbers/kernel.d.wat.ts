/** The module's bytes, which the build assembles from kernel.wat. */
declare const bytes: Uint8Array<ArrayBuffer>;
export default bytes;
