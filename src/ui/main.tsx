import './theme.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { openAsWorkspace } from './state/disk';
import { keepRunning } from './state/runner';
import { followTheme } from './state/theme';
import { restoreWorkspaces } from './state/workspace';
import { listenForKeys } from './transport/keys';

followTheme();
restoreWorkspaces();
keepRunning();
listenForKeys();

// Left to itself, the browser would leave the page for a dropped file.
addEventListener(
  'dragover',
  (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
);
addEventListener('drop', (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  void openAsWorkspace([...event.dataTransfer.files]);
});

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
