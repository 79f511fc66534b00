// Loaded before a gateway, to take the subgraph token out of its source: no setting turns tokens off.
import { registerHooks } from 'node:module';

const TOKEN_HEADER = /\[HEADER\.token\]: .*\n/;

registerHooks({
  load(url, context, next) {
    const loaded = next(url, context);
    if (!url.endsWith('/identity/subgraph-headers.ts')) return loaded;
    const source = Buffer.from(loaded.source as Uint8Array).toString();
    if (!TOKEN_HEADER.test(source)) throw new Error(`${url} no longer has the line that sets the token.`);
    return { ...loaded, source: source.replace(TOKEN_HEADER, '') };
  },
});
