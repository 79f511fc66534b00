import { type Headers, headerValue } from '@backline/service';
import type { z } from 'zod';
import { Fault } from '../faults.ts';

export interface UpstreamResponse {
  status: number;
  headers: Headers;
  text: string;
}

/** `Retry-After`, which is either seconds or a date. */
export function retryAfterMs({ headers }: UpstreamResponse): number | undefined {
  const value = headerValue(headers, 'retry-after')?.trim() ?? '';
  const wait = /^\d+(\.\d+)?$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return Number.isFinite(wait) ? Math.max(wait, 0) : undefined;
}

/** The body as JSON whatever its content type says, or undefined if it is not JSON. */
export function jsonOf({ text }: UpstreamResponse): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function faultForStatus(response: UpstreamResponse): Fault {
  const { status } = response;
  const reason = `status ${status}`;
  if (status === 429) return new Fault('throttled', reason, { retryAfterMs: retryAfterMs(response) });
  if (status >= 500 || status === 408) return new Fault('transient', reason, { retryAfterMs: retryAfterMs(response) });
  // A refusal or a redirect is about us, where the other statuses are about this one request.
  return new Fault(status < 400 || status === 401 || status === 403 ? 'down' : 'rejected', reason);
}

/** The usual reading of a response. A client first deals with the statuses and bodies that its API uses oddly. */
export function expectJson<Body>(response: UpstreamResponse, shape: z.ZodType<Body>): Body {
  if (response.status < 200 || response.status > 299) throw faultForStatus(response);
  const json = jsonOf(response);
  if (json === undefined) throw new Fault('transient', 'the body is not JSON');
  const body = shape.safeParse(json);
  if (!body.success) throw new Fault('down', `the body has an unknown shape (${describeIssues(body.error)})`);
  return body.data;
}

/** Names the fields at fault, and none of their values. */
export function describeIssues({ issues }: z.ZodError): string {
  return issues.map(({ path, code }) => `${path.join('.') || 'root'}: ${code}`).join(', ');
}
