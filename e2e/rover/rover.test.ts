import { expect, it } from 'vitest';
import { roverCommand } from './rover.ts';

it('takes the pinned Rover through npx on a platform whose program is not installed', () => {
  expect(roverCommand('plan9-mips').join(' ')).toMatch(/^npx --yes @apollo\/rover@\d+\.\d+\.\d+$/);
});
