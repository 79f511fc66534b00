import type { Headers } from '../headers.ts';
import type { Runtime } from '../runtime.ts';
import type { SettingsOf, SettingsShape } from '../settings.ts';

export interface IncomingRequest {
  readonly headers: Headers;
  setReplyHeader(name: string, value: string): void;
}

export interface OpenService<Context> {
  /** Called for each request, and for each event of a subscription. */
  context(request: IncomingRequest): Context;
  /** Rejects while the service cannot do its work, which makes `/readyz` a 503. */
  checkReady?(): Promise<unknown>;
}

export interface ServiceDefinition<Shape extends SettingsShape = SettingsShape, Context extends object = object> {
  name: string;
  /** The SDL file. */
  schema: URL;
  settings: Shape;
  resolvers: object;
  /** Builds what lives as long as the process: clients, caches and pools. */
  open(runtime: Runtime<SettingsOf<Shape>>): OpenService<Context> | Promise<OpenService<Context>>;
}

export function defineService<Shape extends SettingsShape, Context extends object>(
  definition: ServiceDefinition<Shape, Context>,
): ServiceDefinition<Shape, Context> {
  return definition;
}
