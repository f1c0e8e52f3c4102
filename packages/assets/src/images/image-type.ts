const SIGNATURES: [RegExp, string][] = [
  [/^.PNG/s, 'image/png'],
  [/^\xff\xd8\xff/, 'image/jpeg'],
  [/^RIFF....WEBP/s, 'image/webp'],
  [/^.KTX 20/s, 'image/ktx2'],
  [/^....ftypavi[fs]/s, 'image/avif'],
];

/** The media type of an image that glTF can hold. */
export function imageTypeOf(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1];
}
