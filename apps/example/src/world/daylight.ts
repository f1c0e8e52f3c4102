import { query } from 'bitecs';
import { Color, MathUtils } from 'three';
import type { Place } from './world.ts';

const SUNRISE = 5;
const SUNSET = 19;
const HIGHEST = MathUtils.degToRad(38);
const LAMP_INTENSITY = 9;
const UNLIT_BULB = new Color('#8d8a80');
const LIT_BULB = new Color('#ffd9a0').multiplyScalar(4);

const mood = (height: number, light: string, power: number, fill: string, horizon: string, zenith: string) => ({
  height,
  light: new Color(light).multiplyScalar(power),
  fill: new Color(fill),
  horizon: new Color(horizon),
  zenith: new Color(zenith),
});

/** By the sun's height: 1 at noon, 0 on the horizon, and -1 at midnight. */
const MOODS = [
  mood(-1, '#8fa8ff', 0.45, '#252c52', '#1c2550', '#0a0e28'),
  mood(-0.25, '#8fa8ff', 0.3, '#2c3058', '#3b3563', '#11173d'),
  mood(0, '#ff7038', 0, '#55527e', '#e88d68', '#3a437e'),
  mood(0.15, '#ffa458', 6, '#6c6c9c', '#ffc48e', '#6783bd'),
  mood(0.45, '#ffdca0', 5.5, '#8d9fc8', '#e6e8dd', '#6ba6e6'),
  mood(1, '#fff1d8', 4, '#98a8cc', '#d8eaf2', '#5aa0ea'),
];

export const isDay = (hour: number): boolean => hour >= SUNRISE && hour < SUNSET;

/** Moves the sun or the moon to its place at this hour, colours the sky, and lights the lamps from dusk to dawn. */
export function daylightSystem(world: Place, hour: number): void {
  const { sun, skylight, horizon, zenith, components } = world;
  const dayLength = SUNSET - SUNRISE;
  const crossed = isDay(hour) ? (hour - SUNRISE) / dayLength : ((hour - SUNSET + 24) % 24) / (24 - dayLength);
  const arc = Math.sin(crossed * Math.PI);
  sun.position.setFromSphericalCoords(1, Math.PI / 2 - 0.04 - arc * HIGHEST, Math.PI + (crossed - 0.5) * 2.6);

  const height = isDay(hour) ? arc : -arc;
  let next = 1;
  while (MOODS[next].height < height) next++;
  const from = MOODS[next - 1];
  const to = MOODS[next];
  const share = MathUtils.inverseLerp(from.height, to.height, height);
  sun.color.lerpColors(from.light, to.light, share);
  horizon.lerpColors(from.horizon, to.horizon, share);
  zenith.lerpColors(from.zenith, to.zenith, share);
  skylight.color.lerpColors(from.fill, to.fill, share).multiplyScalar(2.4);
  skylight.groundColor
    .copy(sun.color)
    .multiplyScalar(0.75 * arc)
    .add(skylight.color)
    .multiplyScalar(0.8);

  const glow = 1 - MathUtils.smoothstep(height, 0.08, 0.22);
  const lamps = query(world, [components.Lamp]);
  for (let i = 0; i < lamps.length; i++) {
    const { light, bulb } = components.Lamp[lamps[i]];
    light.intensity = glow * LAMP_INTENSITY;
    // three.js would go on drawing the map of a light that is merely dark.
    light.visible = glow > 0;
    bulb.color.lerpColors(UNLIT_BULB, LIT_BULB, glow);
  }
}
