import { context, propagation, ROOT_CONTEXT, SpanKind, SpanStatusCode } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { W3CTraceContextPropagator } from '@opentelemetry/core';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { BatchSpanProcessor, TracerProvider } from '@opentelemetry/sdk-trace';
import { toError } from './errors.ts';
import { redact } from './redaction.ts';
import type { Tracing } from './tracing.ts';

const SPAN_KINDS = { server: SpanKind.SERVER, client: SpanKind.CLIENT };

export function exportTraces(service: string, endpoint: string): Tracing {
  const exporter = new OTLPTraceExporter({ url: `${endpoint}/v1/traces`, timeoutMillis: 3000 });
  const provider = new TracerProvider({
    resource: resourceFromAttributes({ 'service.name': service }),
    spanProcessors: [new BatchSpanProcessor({ exporter, scheduledDelayMillis: 1000 })],
  });
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  propagation.setGlobalPropagator(new W3CTraceContextPropagator());
  const tracer = provider.getTracer('backline');

  return {
    span(name, { kind, attributes, continueFrom }, work) {
      const parent = continueFrom ? propagation.extract(ROOT_CONTEXT, continueFrom) : context.active();
      return tracer.startActiveSpan(name, { kind: SPAN_KINDS[kind], attributes }, parent, async (span) => {
        try {
          return await work();
        } catch (error) {
          span.setStatus({ code: SpanStatusCode.ERROR, message: redact(toError(error).message) });
          throw error;
        } finally {
          span.end();
        }
      });
    },
    headers() {
      const carrier: Record<string, string> = {};
      propagation.inject(context.active(), carrier);
      return carrier;
    },
    // A collector that is down must not turn a clean stop into a failed one.
    close: () => provider.shutdown().catch(() => {}),
  };
}
