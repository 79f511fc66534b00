export * from './gateway-token.ts';
export * from './oidc.ts';
export * from './principal.ts';
