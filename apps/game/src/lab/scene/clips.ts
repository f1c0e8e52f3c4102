import { listClips, type Scene } from '@splitplane/assets';

/** Whether a scene's warning is the one that says its clips cannot play together. */
export const isAboutClash = (warning: string): boolean => /^The clips .* drive the same nodes/s.test(warning);

/** The names of the clips to choose one from. There are none if all can play together. */
export const clipsToChoose = (scene: Scene): string[] =>
  scene.warnings.some(isAboutClash) ? listClips(scene).map(({ name }) => name) : [];

/** The clip that a scene opens with, or undefined when all play together. */
export const firstClip = (scene: Scene): number | undefined => (clipsToChoose(scene).length > 0 ? 0 : undefined);
