import { query } from 'bitecs';
import { vec3 } from 'gl-matrix';
import { heightAt } from '../../art/hills.ts';
import { RIGHT_ARM, RIGHT_HAND, solveSkeleton } from '../../art/skeleton.ts';
import { clamp } from '../../clamp.ts';
import { type Game, STEP } from '../game.ts';
import { orient, turnBetween } from '../rotation.ts';

const hand = vec3.create();

/** Stands each figure on the ground, turns it toward its course and poses it. Quicker figures turn quicker. */
export function animateFigures({ world, components: { Figure }, transform, level, time }: Game): void {
  const { x, y, z } = transform.position;
  for (const entity of query(world, [Figure])) {
    y[entity] = heightAt(level, x[entity], z[entity]);
    const figure = Figure[entity];
    const turn = turnBetween(figure.heading, figure.course);
    const limit = figure.speed ** 2 * STEP;
    figure.heading += clamp(turn * 0.25, -limit, limit);
    figure.pace += (figure.throttle - figure.pace) * 0.15;
    figure.phase += (2 * Math.PI * figure.pace * figure.speed * STEP) / figure.stride;
    orient(transform, entity, figure.heading);
    // Adding the entity's number to the time keeps the figures from swaying in unison.
    figure.gait(figure.skeleton, figure.phase, figure.pace, time + entity);
    solveSkeleton(figure.skeleton);
  }
}

/** Hangs each lantern from its guard's hand. The light is the lantern's child, so it swings too. */
export function swingLanterns({ world, components: { Patrol, Figure }, transform, time }: Game): void {
  const { x, y, z } = transform.position;
  for (const guard of query(world, [Patrol])) {
    const { lantern } = Patrol[guard];
    const { skeleton, pace } = Figure[guard];
    vec3.transformMat4(hand, RIGHT_HAND, skeleton.joints[RIGHT_ARM + 1]);
    x[lantern] = hand[0];
    y[lantern] = hand[1];
    z[lantern] = hand[2];
    orient(transform, lantern, 1.2, (0.25 + 0.2 * pace) * Math.sin(3.6 * time + guard));
  }
}
