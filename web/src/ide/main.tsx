import 'graphiql/setup-workers/vite';
import 'graphiql/style.css';
import './ide.css';
import { createTransport } from '@graphiql/toolkit';
import { GraphiQL } from 'graphiql';
import { createClient } from 'graphql-ws';
import { createRoot } from 'react-dom/client';
import { retryWait } from '../api/backoff.ts';
import { ENDPOINT, SOCKET_ENDPOINT, site } from '../browser/site.ts';
import { exampleTabs } from './examples.ts';
import { LinkedQuery } from './LinkedQuery.tsx';

const transport = createTransport({
  url: ENDPOINT,
  subscriptionClient: createClient({
    url: SOCKET_ENDPOINT,
    retryAttempts: Number.POSITIVE_INFINITY,
    shouldRetry: () => true,
    retryWait,
  }),
});

createRoot(document.getElementById('root') as HTMLElement).render(
  <GraphiQL
    transport={transport}
    defaultTabs={exampleTabs}
    brand={
      <a className="ide-brand" href="/">
        Backline{site.sampleDataOrigin && <small>Sample data</small>}
      </a>
    }
  >
    <GraphiQL.Footer>
      <LinkedQuery />
    </GraphiQL.Footer>
  </GraphiQL>,
);
