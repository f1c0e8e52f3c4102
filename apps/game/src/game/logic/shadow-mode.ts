import { query } from 'bitecs';
import type { Game, ShadowMode } from './game.ts';

/**
 * Switches between the two ways to a shadow. Volumes cannot have holes, so under them a cut-out casts as its whole
 * cards. `isLit` would still see through the holes, so it is given the same whole cards, and agrees with the picture.
 */
export function setShadowMode(game: Game, mode: ShadowMode): void {
  const { world, components, shadows } = game;
  const { ShadowCaster, ShadowLight } = shadows.components;
  game.shadowMode = mode;
  for (const lamp of query(world, [ShadowLight])) ShadowLight.algorithm[lamp] = ALGORITHM[mode];
  for (const entity of query(world, [components.Proxies]))
    ShadowCaster.proxy[entity] = components.Proxies[entity][mode];
  shadows.update();
}

export const ALGORITHM = { traced: 'traced', volumes: 'auto' } as const;
