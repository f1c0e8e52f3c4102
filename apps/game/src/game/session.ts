import type { ReglRenderer } from '@splitplane/renderer-regl';
import type { Scenery } from './levels/scenery.ts';
import { createGame } from './logic/create-game.ts';
import type { Game, Stick } from './logic/game.ts';
import { setShadowMode } from './logic/shadow-mode.ts';
import { stepGame } from './logic/step-game.ts';
import type { Action, Screen } from './ui/menus.ts';
import { type Camera, followThief, showCourtyard } from './view/camera.ts';

/** Which level is being played and which screen is up. */
export interface Session {
  game: Game;
  screen: Screen;
  act(action: Action, level?: number): void;
  step(stick: Stick): void;
}

/** The level that runs behind the title. */
const TITLE_LEVEL = 1;
const IDLE: Stick = { right: 0, up: 0 };

export function createSession(levels: readonly Scenery[], createRenderer: () => ReglRenderer, camera: Camera): Session {
  let current = TITLE_LEVEL;

  function open(level: number, screen: Screen): void {
    current = level;
    const { shadowMode } = session.game;
    // This disposes of the renderer too.
    session.game.shadows.dispose();
    session.game = createGame(levels[level], createRenderer());
    setShadowMode(session.game, shadowMode);
    session.screen = screen;
    if (screen === 'title') showCourtyard(camera, session.game.level);
    else followThief(camera, session.game, 1);
  }

  const session: Session = {
    game: createGame(levels[current], createRenderer()),
    screen: 'title',
    act(action, level = 0) {
      const { game, screen } = session;
      if (action === 'play') open(level, 'playing');
      else if (action === 'next') open(current + 1, 'playing');
      else if (action === 'title') open(TITLE_LEVEL, 'title');
      else if (action === 'shadows') setShadowMode(game, game.shadowMode === 'traced' ? 'volumes' : 'traced');
      else if (action === 'restart' && screen !== 'title') open(current, 'playing');
      else if (action === 'pause' && screen === 'playing') session.screen = 'paused';
      else if (action === 'pause' && screen === 'paused') session.screen = 'playing';
    },
    step(stick) {
      const { game, screen } = session;
      if (screen === 'paused') return;
      stepGame(game, screen === 'playing' ? stick : IDLE);
      if (screen !== 'playing') return;
      followThief(camera, game, 0.06);
      const isLast = current === levels.length - 1;
      session.screen = game.outcome === 'escaped' && isLast ? 'finished' : game.outcome;
    },
  };
  showCourtyard(camera, session.game.level);
  return session;
}
