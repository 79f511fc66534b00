import { DocumentTransform } from '@apollo/client';
import { PersistedQueryLink } from '@apollo/client/link/persisted-queries';
import { print } from '@apollo/client/utilities';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { type ASTNode, type DefinitionNode, Kind } from 'graphql';

const sortKey = (node: DefinitionNode): string => (node.kind === Kind.FRAGMENT_DEFINITION ? node.name.value : '');

/**
 * The operation, then its fragments by name, as Rover's manifest has them. So one hash serves both as the id in a
 * safelist and for automatic persisted queries.
 */
export const manifestOrder = new DocumentTransform((document) => ({
  ...document,
  definitions: document.definitions.toSorted((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1)),
}));

/** graphql-js puts a field's arguments on lines of their own past 80 columns, and Rover never does. */
export function printAsRover(document: ASTNode): string {
  return print(document).replace(
    /\(\n\s*([^()]*?)\n\s*\)/g,
    (_all, lines: string) => `(${lines.replace(/\n\s*/g, ', ')})`,
  );
}

/** `crypto.subtle` is missing on a plain-HTTP address such as a laptop's on the local network. */
export const hashOf = (text: string): string => bytesToHex(sha256(utf8ToBytes(text)));

export const persistedQueryLink = new PersistedQueryLink({
  generateHash: (document) => hashOf(printAsRover(document)),
  useGETForHashedQueries: true,
});
