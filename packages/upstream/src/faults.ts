import { PublicError } from '@backline/service';

export type FaultKind =
  /** Down or garbled, and another try may help. Counts towards the breaker. */
  | 'transient'
  /** Down or late, and another try will not help. Counts towards the breaker. */
  | 'down'
  /** Up, but it will not answer this request. */
  | 'rejected'
  /** It told us to slow down, so every call to it pauses. */
  | 'throttled'
  /** Our own budget has no room. */
  | 'over-budget'
  /** We did not ask it, or did not give it time: the breaker is open, or the calls before it hang. */
  | 'skipped'
  /** A key is missing or refused. */
  | 'not-configured';

export interface FaultDetails {
  retryAfterMs?: number | undefined;
  /** `retryAfterMs` is how long we chose to pause, and not the upstream's word, so it is no reason to retry. */
  isOurGuess?: boolean;
  /** The setting to fix, for `not-configured`. */
  setting?: string;
  /** What clients are told for `not-configured`, where "refused our key" would mislead. */
  message?: string;
  /** No connection could be made at all. */
  isUnreachable?: boolean;
  /** A batch was over budget, though some of its clients' keys alone might not be. */
  hasSeveralPayers?: boolean;
}

/** Why a call failed. `reason` goes to the log and never to a client, but keep response bodies out of it even so. */
export class Fault extends Error {
  readonly kind: FaultKind;
  readonly details: FaultDetails;

  constructor(kind: FaultKind, reason: string, details: FaultDetails = {}) {
    super(reason);
    this.kind = kind;
    this.details = details;
  }
}

export interface UpstreamName {
  /** As in errors, logs and metrics: "lyrics-ovh". */
  name: string;
  /** As people write it: "lyrics.ovh". */
  label: string;
}

function wording({ label }: UpstreamName, { kind, details }: Fault): ConstructorParameters<typeof PublicError> {
  if (kind === 'not-configured') {
    const { message = `${label} refused our key. Check the setting ${details.setting}.` } = details;
    return ['UPSTREAM_NOT_CONFIGURED', message];
  }
  if (kind === 'throttled' || kind === 'over-budget') {
    const retryAfterSeconds = Math.max(1, Math.ceil((details.retryAfterMs ?? 0) / 1000));
    const message = `The limit on calls to ${label} is reached. Try again in ${retryAfterSeconds} s.`;
    return ['UPSTREAM_RATE_LIMITED', message, { retryAfterSeconds }];
  }
  return ['UPSTREAM_UNAVAILABLE', `${label} is unavailable.`];
}

/** A fault as clients see it. It is also a `Warning`, for when another source stands in. */
export class UpstreamError extends PublicError {
  readonly upstream: string;
  readonly kind: FaultKind;
  readonly retryAfterMs: number | undefined;
  readonly hasSeveralPayers: boolean;

  constructor(upstream: UpstreamName, fault: Fault) {
    const [code, message, details] = wording(upstream, fault);
    super(code, message, { upstream: upstream.name, ...details });
    this.upstream = upstream.name;
    this.kind = fault.kind;
    this.retryAfterMs = fault.details.retryAfterMs;
    this.hasSeveralPayers = fault.details.hasSeveralPayers ?? false;
  }
}
