export type Color = readonly [number, number, number];

const hex = (value: number): Color => [(value >> 16) / 255, ((value >> 8) & 255) / 255, (value & 255) / 255];

export const shade = ([red, green, blue]: Color, by: number): Color => [red * by, green * by, blue * by];

export function blend(from: Color, to: Color, share: number): Color {
  const [red, green, blue] = from.map((value, k) => value + (to[k] - value) * share);
  return [red, green, blue];
}

type Paint = 'paving' | 'stone' | 'brick' | 'slate' | 'iron' | 'water' | 'straw';
type Plant = 'lawn' | 'grass' | 'hedge' | 'pine' | 'bark' | 'leaf' | 'blossom' | 'ivy';
type Cloth = 'cloak' | 'scarf' | 'coat' | 'leather' | 'steel' | 'skin';
type Glow = 'night' | 'sky' | 'moon' | 'harvestMoon' | 'lantern' | 'flame' | 'searchlight' | 'gem';

/** Surfaces are pale and nearly neutral, so that the lights colour the picture. */
export const PAINT: Record<Paint | Plant | Cloth, Color> = {
  paving: hex(0xa8a0a4),
  lawn: hex(0xc8d6c6),
  stone: hex(0xf2e8dc),
  brick: hex(0xa8909c),
  slate: hex(0x9a9cc0),
  hedge: hex(0x5a9c80),
  pine: hex(0x3c7480),
  bark: hex(0xf5dcd0),
  grass: hex(0x5c9c8c),
  leaf: hex(0x8cf0a8),
  blossom: hex(0xffb4dc),
  ivy: hex(0x74dc98),
  straw: hex(0xf4dc9c),
  iron: hex(0x5d5a78),
  water: hex(0x62c4e0),
  cloak: hex(0x55f0d0),
  scarf: hex(0xf4fff8),
  coat: hex(0xe0484e),
  leather: hex(0x4a3c54),
  steel: hex(0xd5dbe8),
  skin: hex(0xf5c6a0),
};

/** Warm light gives the thief away; cool light is safe. */
export const GLOW: Record<Glow, Color> = {
  night: hex(0x0b0d22),
  sky: hex(0x22234f),
  moon: hex(0x345a88),
  harvestMoon: hex(0xb08a4c),
  lantern: hex(0xffa030),
  flame: hex(0xffe9b0),
  searchlight: hex(0xff4f50),
  gem: hex(0x4dffd0),
};
