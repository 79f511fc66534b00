import { ApolloLink } from '@apollo/client';
import { map } from 'rxjs';

interface Warning {
  code: string;
  upstream: string;
}

/** Apollo Client's hooks hide a reply's `extensions`, so each warning is passed on as an error marked `isWarning`. */
export const warningsLink = new ApolloLink((operation, forward) =>
  forward(operation).pipe(
    map((reply) => {
      const warnings = (reply.extensions?.warnings ?? []) as Warning[];
      if (warnings.length === 0) return reply;
      const errors = warnings.map((warning) => ({
        message: `The source “${warning.upstream}” did not answer, so this may be incomplete or out of date.`,
        extensions: { ...warning, isWarning: true },
      }));
      return { ...reply, errors: [...(reply.errors ?? []), ...errors] };
    }),
  ),
);
