import type { Faker } from '@faker-js/faker';
import type { Headers } from '../headers.ts';
import type { Runtime } from '../runtime.ts';
import type { SettingsOf, SettingsShape } from '../settings.ts';

export interface IncomingRequest {
  readonly headers: Headers;
  setReplyHeader(name: string, value: string): void;
}

/** Takes a POST's JSON or form, and resolves to the JSON to send. A `PublicError` is sent with a status that fits. */
export type Route = (request: { headers: Headers; body: unknown }) => Promise<object>;

export interface OpenService<Context> {
  /** Called for each request, and for each event of a subscription. */
  context(request: IncomingRequest): Context;
  /** Rejects while the service cannot do its work, which makes `/readyz` a 503. */
  checkReady?(): Promise<unknown>;
  /** By path. They are served beside `/graphql`, to the same callers. */
  routes?: Record<`/${string}`, Route>;
}

/** By type name: some fields of an object type, or a scalar's value. `faker` is seeded for the object in hand. */
export type Mocks = Record<string, (faker: Faker) => unknown>;

export interface ServiceDefinition<Shape extends SettingsShape = SettingsShape, Context extends object = object> {
  name: string;
  /** The SDL file. */
  schema: URL;
  settings: Shape;
  resolvers: object;
  /** Replaces made-up values under `MOCK_MISSING_RESOLVERS`. */
  mocks?: Mocks;
  /** Builds what lives as long as the process: clients, caches and pools. */
  open(runtime: Runtime<SettingsOf<Shape>>): OpenService<Context> | Promise<OpenService<Context>>;
}

export function defineService<Shape extends SettingsShape, Context extends object>(
  definition: ServiceDefinition<Shape, Context>,
): ServiceDefinition<Shape, Context> {
  return definition;
}
