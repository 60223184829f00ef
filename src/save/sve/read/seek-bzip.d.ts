// The part of the bzip2 decoder that the importer uses; the package brings no types.

declare module '@openpgp/seek-bzip' {
  const bzip: { decodeBlock(input: Uint8Array, bitOffset: number): Uint8Array };
  export default bzip;
}
