/** An `import` of node:http reads its `WebSocket`, and so loads Node's own copy of undici, which takes about 8 MB. */
export const nodeHttp = process.getBuiltinModule('node:http');
