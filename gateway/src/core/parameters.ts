import { z } from 'zod';
import { Refusal } from './errors.ts';
import type { GraphQLParameters } from './operation.ts';

function optional<Value>(shape: z.ZodType<Value>): z.ZodType<Value | undefined> {
  // A WebSocket message must have a `query`, so a client that sends only a hash leaves it empty.
  return shape.nullish().transform((value) => value || undefined);
}

const text = optional(z.string('must be a string'));
const object = optional(z.record(z.string(), z.unknown(), 'must be an object'));
const parameters = z.object(
  { query: text, operationName: text, variables: object, extensions: object },
  'must be an object',
);

/** Throws a `Refusal` for anything but a GraphQL request. */
export function readParameters(body: unknown): GraphQLParameters {
  const { data, error } = parameters.safeParse(body);
  if (data) return data;
  const faults = error.issues.map(
    ({ path, message }) => `${path[0] ? `\`${String(path[0])}\`` : 'The body'} ${message}.`,
  );
  throw new Refusal(400, 'BAD_REQUEST', faults.join(' '));
}
