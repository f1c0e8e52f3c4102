const TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

/** The CRC-32 (as in PNG and gzip) of the arrays' bytes, one array after another, in eight hexadecimal digits. */
export function checksum(arrays: readonly ArrayBufferView[]): string {
  let crc = -1;
  for (const { buffer, byteOffset, byteLength } of arrays) {
    const bytes = new Uint8Array(buffer, byteOffset, byteLength);
    for (let i = 0; i < bytes.length; i++) crc = (crc >>> 8) ^ TABLE[(crc ^ bytes[i]) & 255];
  }
  return (~crc >>> 0).toString(16).padStart(8, '0');
}
