import '@fontsource-variable/bricolage-grotesque/wght.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/layout.css';
import { ApolloProvider } from '@apollo/client/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { client } from './api/client.ts';
import { ignoreStrayClicks } from './browser/ignore-stray-clicks.ts';
import { keepFocus } from './browser/keep-focus.ts';
import { keepScroll } from './browser/keep-scroll.ts';
import { ViewerProvider } from './viewer/Viewer.tsx';

keepScroll();
keepFocus();
ignoreStrayClicks();

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <ApolloProvider client={client}>
      <ViewerProvider>
        <App />
      </ViewerProvider>
    </ApolloProvider>
  </StrictMode>,
);
