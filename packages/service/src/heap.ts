import { setFlagsFromString } from 'node:v8';

/** On a large machine V8 lets the space for new objects grow past 100 MB. Only a flag at launch can cap it. */
export const NODE_FLAGS: readonly string[] = ['--max-semi-space-size=8'];

/** By default the heap may grow to four times what is live before V8 collects it. */
export function keepHeapTight(): void {
  setFlagsFromString('--heap-growing-percent=20');
}
