import { expect, test } from 'vitest';
import { formatHour } from '../src/ui/clock-controls.ts';

test('the clock shows the nearest minute, and wraps at midnight', () => {
  expect([6.3, 11.999, 23.99, 23.999, 24].map(formatHour)).toEqual(['06:18', '12:00', '23:59', '00:00', '00:00']);
});
