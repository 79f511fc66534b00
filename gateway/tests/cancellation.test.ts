import { expect, test } from 'vitest';
import { Cancellation } from '../src/core/cancellation.ts';

test('shared work is aborted when its last waiter leaves, even one who came late', () => {
  const [first, second] = [new Cancellation(), new Cancellation()];
  const work = new Cancellation().addWaiters([first]).addWaiters([second]);
  first.abort();
  expect(work.aborted).toBe(false);
  second.abort();
  expect(work.aborted).toBe(true);
});

test('a waiter who has already left does not abort the work of those who come with it', () => {
  const gone = new Cancellation();
  gone.abort();
  expect(new Cancellation().addWaiters([gone, new Cancellation()]).aborted).toBe(false);
  expect(new Cancellation().addWaiters([gone, undefined]).aborted).toBe(false);
  expect(new Cancellation().addWaiters([gone]).aborted).toBe(true);
});
