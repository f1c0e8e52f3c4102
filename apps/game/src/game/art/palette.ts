export type Color = readonly [number, number, number];

const hex = (value: number): Color => [(value >> 16) / 255, ((value >> 8) & 255) / 255, (value & 255) / 255];

export const shade = ([red, green, blue]: Color, by: number): Color => [red * by, green * by, blue * by];

type Paint = 'paving' | 'lawn' | 'stone' | 'brick' | 'slate' | 'hedge' | 'pine' | 'bark' | 'iron' | 'water';
type Cloth = 'cloak' | 'scarf' | 'coat' | 'leather' | 'steel' | 'skin';

/** Surfaces are pale and nearly neutral, so that the lights colour the picture. */
export const PAINT: Record<Paint | Cloth, Color> = {
  paving: hex(0xcfc4c0),
  lawn: hex(0x9aae8e),
  stone: hex(0xf2e8dc),
  brick: hex(0xbfa6ac),
  slate: hex(0x9a9cc0),
  hedge: hex(0x4f9a7c),
  pine: hex(0x3c7480),
  bark: hex(0xb99c94),
  iron: hex(0x5d5a78),
  water: hex(0x62c4e0),
  cloak: hex(0x35c9c0),
  scarf: hex(0xf4fff8),
  coat: hex(0xe0484e),
  leather: hex(0x4a3c54),
  steel: hex(0xd5dbe8),
  skin: hex(0xf5c6a0),
};

/** Warm light gives the thief away; cool light is safe. */
export const GLOW: Record<'night' | 'sky' | 'moon' | 'lantern' | 'flame' | 'searchlight' | 'gem', Color> = {
  night: hex(0x0b0d22),
  sky: hex(0x1c1d45),
  moon: hex(0x2f5187),
  lantern: hex(0xffa030),
  flame: hex(0xffe9b0),
  searchlight: hex(0xff5c58),
  gem: hex(0x4dffd0),
};
