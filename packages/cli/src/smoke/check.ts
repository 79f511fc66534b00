import type { z } from 'zod';
import type { Answer, Operation } from './answer.ts';

export interface Verdict {
  name: string;
  state: 'ok' | 'FAILED' | 'unchecked';
  detail: string;
}

export interface Check {
  /** An upstream, or one of its hosts. */
  name: string;
  /** As errors and warnings name it. */
  upstream: string;
  operation: Operation;
  /** The operation to judge, where that needs something from the first one's answer. */
  followUp?(answer: Answer): Operation;
  /** The values in the answer that came from this upstream. Each must have the shape. */
  evidence(answer: Answer): unknown[];
  shape: z.ZodType;
  /** Why there may be no evidence although nothing is wrong. Without it, having none is a failure. */
  mayLack?: string;
  /** For a check that reads more than a shape. It is asked once the upstream has answered with no failure. */
  verdict?(answer: Answer): Omit<Verdict, 'name'> | undefined;
}
