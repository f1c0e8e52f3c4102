import type { Channel } from './decode-png.ts';

/** A PNG of grey and alpha, or of red, green, blue and alpha. Smaller channels are stretched to the largest. */
export async function encodePng(channels: readonly Channel[]): Promise<Uint8Array> {
  const { encode } = await import('fast-png');
  const { width, height } = channels.reduce((most, other) => (other.data.length > most.data.length ? other : most));
  const data = new Uint8Array(channels.length * width * height);
  channels.forEach((channel, k) => {
    for (let y = 0; y < height; y++) {
      const row = Math.floor(((y + 0.5) * channel.height) / height) * channel.width;
      for (let x = 0; x < width; x++) {
        const column = Math.floor(((x + 0.5) * channel.width) / width);
        data[channels.length * (y * width + x) + k] = channel.data[row + column];
      }
    }
  });
  return encode({ width, height, data, channels: channels.length, depth: 8 });
}
