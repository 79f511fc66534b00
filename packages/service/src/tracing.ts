import type { Headers } from './headers.ts';

export interface SpanOptions {
  kind: 'server' | 'client';
  attributes?: Record<string, string | number | boolean>;
  /** The headers of an incoming request, whose trace this span continues. */
  continueFrom?: Headers;
}

export interface Tracing {
  span<Result>(name: string, options: SpanOptions, work: () => Promise<Result>): Promise<Result>;
  /** The headers that carry the current trace to the next Backline process. */
  headers(): Record<string, string>;
  close(): Promise<void>;
}

export const noTracing: Tracing = {
  span: (_name, _options, work) => work(),
  headers: () => ({}),
  close: async () => {},
};
