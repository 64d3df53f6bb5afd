import './theme.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { followLanguage } from './state/language';
import { isEmbedded } from './state/mode';
import { listenForDrops } from './state/opening';
import { keepRunning } from './state/runner';
import { openFirstWorkspace } from './state/start';
import { followTheme } from './state/theme';
import { listenForKeys } from './transport/keys';

followTheme();
listenForKeys();
if (!isEmbedded) listenForDrops();

// Not a top-level await: the lazy chunks import this one, and would wait for it.
void followLanguage()
  .then(openFirstWorkspace)
  .finally(() => {
    keepRunning();
    createRoot(document.getElementById('root')!).render(
      <StrictMode>
        <App />
      </StrictMode>,
    );
  });
