import type { OperationVariables, TypedDocumentNode } from '@apollo/client';
import { useApolloClient, useReactiveVar } from '@apollo/client/react';
import { useEffect, useEffectEvent, useState } from 'react';
import { defer, repeat, timer } from 'rxjs';
import { isConnected, retryDelayMs } from './socket.ts';

/** The protocol does not say when a subscription has begun, so catching up waits for as long as that may take. */
const SETTLE_MS = 1_000;

interface LiveOptions<Data, Variables> {
  variables: Variables;
  onEvent(data: Data): void;
  /** Fetches what happened while nobody was subscribed, since events are never replayed. */
  catchUp(): void;
}

/** Holds a subscription open, through dropped connections and restarted services. Returns whether it is live. */
export function useLive<Data, Variables extends OperationVariables>(
  query: TypedDocumentNode<Data, Variables>,
  options: LiveOptions<Data, NoInfer<Variables>>,
): boolean {
  const client = useApolloClient();
  const [isSubscribed, setSubscribed] = useState(false);
  const isLive = useReactiveVar(isConnected) && isSubscribed;
  const onEvent = useEffectEvent(options.onEvent);
  const catchUp = useEffectEvent(options.catchUp);
  const variablesJson = JSON.stringify(options.variables);

  useEffect(() => {
    const variables: Variables = JSON.parse(variablesJson);
    const subscription = defer(() => {
      setSubscribed(true);
      return client.subscribe({ query, variables, fetchPolicy: 'no-cache', errorPolicy: 'all' });
    })
      .pipe(
        repeat({
          delay: (attempt) => {
            setSubscribed(false);
            return timer(retryDelayMs(attempt));
          },
        }),
      )
      .subscribe(({ data }) => data && onEvent(data as Data));
    return () => subscription.unsubscribe();
  }, [client, query, variablesJson]);

  useEffect(() => {
    if (!isLive) return;
    const settling = setTimeout(() => catchUp(), SETTLE_MS);
    return () => clearTimeout(settling);
  }, [isLive]);

  return isLive;
}
