// Two ways past the sentry of the first level.
export const INTO_THE_LIGHT = 'wa:45 wd:40';
export const BEHIND_THE_IVY = 'wd:130';
