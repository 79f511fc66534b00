import { createECDH, createHmac, createPrivateKey, hash, type KeyObject, randomBytes, sign } from 'node:crypto';
import { GATEWAY_TOKEN } from '@backline/service/identity';
import type { JWK } from 'jose';
import type { IdentityRuntime } from './settings.ts';

/** For a gateway that has no secret of its own. Each replica then has another. */
export const PROCESS_SECRET = randomBytes(32).toString('hex');

interface KeyPair {
  privateKey: KeyObject;
  publicKey: JWK;
}

/** Gives each use of a secret a key of its own, which says nothing of the secret or of its other keys. */
export function deriveKey(secret: string, use: string): Buffer {
  return createHmac('sha256', secret).update(use).digest();
}

function keyPairOf(secret: string): KeyPair {
  const scalar = deriveKey(secret, 'subgraph token');
  const curve = createECDH('prime256v1');
  curve.setPrivateKey(scalar);
  // An uncompressed point is one byte, then x and y.
  const point = curve.getPublicKey();
  const [x, y] = [point.toString('base64url', 1, 33), point.toString('base64url', 33)];
  // In the order that makes its hash the thumbprint of RFC 7638.
  const jwk = { crv: 'P-256', kty: 'EC', x, y };
  return {
    privateKey: createPrivateKey({ format: 'jwk', key: { ...jwk, d: scalar.toString('base64url') } }),
    publicKey: {
      ...jwk,
      kid: hash('sha256', JSON.stringify(jwk), 'base64url'),
      alg: GATEWAY_TOKEN.algorithm,
      use: 'sig',
    },
  };
}

function encoded(value: object): string {
  return Buffer.from(JSON.stringify(value)).toString('base64url');
}

/** The gateway's key pairs. They derive from a secret, so that replicas agree on them with nothing else to share. */
export class SigningKeys {
  /** The current public key and, during a rotation, the other. */
  readonly jwks: { keys: JWK[] };
  /** False if no other replica can have them. */
  readonly isShared: boolean;
  readonly #privateKey: KeyObject;
  readonly #header: string;

  constructor(settings: IdentityRuntime['settings']) {
    const { GATEWAY_SECRET, GATEWAY_SECRET_PREVIOUS, JWT_SECRET, JWT_SECRET_PREVIOUS } = settings;
    // Never SUBGRAPH_SECRET: any subgraph that is sent it could sign.
    const { privateKey, publicKey } = keyPairOf(GATEWAY_SECRET ?? JWT_SECRET ?? PROCESS_SECRET);
    const previous = GATEWAY_SECRET_PREVIOUS ?? (GATEWAY_SECRET ? undefined : JWT_SECRET_PREVIOUS);
    const other = previous && keyPairOf(previous).publicKey;
    this.jwks = { keys: other && other.kid !== publicKey.kid ? [publicKey, other] : [publicKey] };
    this.isShared = Boolean(GATEWAY_SECRET ?? JWT_SECRET);
    this.#privateKey = privateKey;
    this.#header = encoded({ alg: publicKey.alg, typ: 'JWT', kid: publicKey.kid });
  }

  /** Makes a JWT. jose would make every fetch wait for a promise. */
  sign(claims: object): string {
    const text = `${this.#header}.${encoded(claims)}`;
    const signature = sign('sha256', Buffer.from(text), { key: this.#privateKey, dsaEncoding: 'ieee-p1363' });
    return `${text}.${signature.toString('base64url')}`;
  }
}
