import { flushCompileCache } from 'node:module';
import { setFlagsFromString } from 'node:v8';

/** On a large machine V8 lets the space for new objects grow past 100 MB. Only a flag at launch can cap it. */
export const NODE_FLAGS: readonly string[] = ['--max-semi-space-size=8'];

/**
 * glibc keeps what V8's compiler threads have freed, in an arena for each, which adds about 20 MB to a gateway that has
 * planned many queries. It reads these only at launch, and other C libraries ignore them.
 */
export const MALLOC_SETTINGS: Readonly<Record<string, string>> = {
  MALLOC_ARENA_MAX: '1',
  MALLOC_MMAP_THRESHOLD_: '131072',
};

/** Call it once the modules have loaded. */
export function keepHeapTight(): void {
  // Node otherwise holds the compiled code that it read or made until the process ends.
  flushCompileCache();
  // The flag from the launch has done its work here, and would override the smaller limit of a worker thread.
  setFlagsFromString('--max-semi-space-size=0');
  // By default the heap may grow to four times what is live before V8 collects it.
  setFlagsFromString('--heap-growing-percent=20');
  // One slow moment can convince V8 that a request's objects are long-lived. It then needs full collections for good.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // Optimising undici's WebAssembly parser takes over 10 MB, and even without that it is 1% of a gateway's time.
  setFlagsFromString('--no-wasm-dynamic-tiering --no-wasm-tier-up');
}
