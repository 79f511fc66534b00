import { makeVar, type OperationVariables, type TypedDocumentNode } from '@apollo/client';
import { useApolloClient, useReactiveVar } from '@apollo/client/react';
import { useEffect, useEffectEvent, useState } from 'react';
import { defer, type Observable, repeat, timer } from 'rxjs';
import { retryDelayMs } from './backoff.ts';
import { isConnected } from './socket.ts';

/** The protocol does not say when a subscription has begun, so catching up waits for as long as that may take. */
const SETTLE_MS = 1_000;

/** The gateway marks the first event after an outage behind it. One subscription's outage was the others' too. */
const outagesSeen = makeVar(0);

interface LiveOptions<Data, Variables> {
  variables: Variables;
  onEvent(data: Data): void;
  /** Fetches what happened while nobody was subscribed, since events are never replayed. */
  catchUp?(): unknown;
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
  const variablesJson = JSON.stringify(options.variables);

  useEffect(() => {
    const variables: Variables = JSON.parse(variablesJson);
    const afterEnding = (attempt: number): Observable<0> => {
      setSubscribed(false);
      return timer(retryDelayMs(attempt));
    };
    const subscription = defer(() => {
      setSubscribed(true);
      return client.subscribe({ query, variables, fetchPolicy: 'no-cache', errorPolicy: 'all' });
    })
      .pipe(repeat({ delay: afterEnding }))
      .subscribe(({ data, extensions }) => {
        if (extensions?.mayHaveMissedEvents) outagesSeen(outagesSeen() + 1);
        if (data) onEvent(data as Data);
      });
    return () => subscription.unsubscribe();
  }, [client, query, variablesJson]);

  const catchUp = useEffectEvent(() => options.catchUp?.());
  const outages = useReactiveVar(outagesSeen);
  useEffect(() => {
    if (!isLive) return;
    // After an outage every open page catches up, so they spread out.
    const settled = setTimeout(() => catchUp(), outages > 0 ? SETTLE_MS * (1 + Math.random()) : SETTLE_MS);
    return () => clearTimeout(settled);
  }, [isLive, outages]);

  return isLive;
}
