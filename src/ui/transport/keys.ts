import { create } from 'zustand';
import { goBack, showAroundFocus, startFinding } from '../graph/view-state';
import { startPresenting } from '../state/mode';
import { move, setDetail, togglePlay, useSession } from '../state/session';
import { t } from '../text/text';

export const SPEEDS = [0.5, 1, 2, 4, 10];
export const SEARCH_FIELD = 'timeline-search';

export const useKeyHelp = create(() => ({ open: false }));

interface Shortcut {
  key: string;
  /** How the key is written, if not as `key`. */
  cap?: string;
  description: () => string;
  run(): void;
}

export const SHORTCUTS: Shortcut[] = [
  { key: 'ArrowRight', cap: '→', description: () => t.keys.forward, run: () => move('forward') },
  { key: 'ArrowLeft', cap: '←', description: () => t.keys.back, run: () => move('back') },
  { key: 'ArrowDown', cap: '↓', description: () => t.keys.over, run: () => move('over') },
  { key: 'ArrowUp', cap: '↑', description: () => t.keys.out, run: () => move('out') },
  { key: 'Home', description: () => t.keys.start, run: () => move('start') },
  { key: 'End', description: () => t.keys.end, run: () => move('end') },
  { key: ' ', cap: 'Space', description: () => t.keys.play, run: togglePlay },
  { key: '+', description: () => t.keys.faster, run: () => changeSpeed(1) },
  { key: '-', description: () => t.keys.slower, run: () => changeSpeed(-1) },
  {
    key: 'e',
    description: () => t.keys.everyCall,
    run: () => setDetail({ everyCall: !useSession.getState().detail.everyCall }),
  },
  {
    key: '/',
    description: () => t.keys.search,
    run: () => document.getElementById(SEARCH_FIELD)?.focus(),
  },
  { key: 'g', description: () => t.explore.keys.find, run: startFinding },
  { key: 'n', description: () => t.explore.keys.around, run: showAroundFocus },
  { key: 'Backspace', description: () => t.explore.keys.back, run: goBack },
  { key: 'p', description: () => t.present.start, run: startPresenting },
  { key: '?', description: () => t.keys.help, run: () => useKeyHelp.setState({ open: true }) },
];

function changeSpeed(by: number): void {
  useSession.setState(({ speed }) => ({ speed: SPEEDS[SPEEDS.indexOf(speed) + by] ?? speed }));
}

const KEEPS_ITS_KEYS =
  'textarea, select, input:not([type=checkbox]), .monaco-editor, [role=menu], [role=dialog], [role=separator]';
const CONTROL = 'button, input[type=checkbox], summary';

function onKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  const target = event.target instanceof Element ? event.target : document.body;
  if (event.key === 'F8') {
    event.preventDefault();
    return move(event.shiftKey ? 'back' : 'forward');
  }
  if (target.closest(KEEPS_ITS_KEYS) || (event.key === ' ' && target.closest(CONTROL))) return;
  const shortcut = SHORTCUTS.find(({ key }) => key === event.key);
  if (!shortcut) return;
  event.preventDefault();
  shortcut.run();
}

/** A control that was clicked would otherwise keep Space and the arrows for itself. */
function releaseFocus(event: MouseEvent): void {
  const focused = document.activeElement;
  if (event.detail > 0 && focused instanceof HTMLElement && focused.matches(CONTROL))
    focused.blur();
}

export function listenForKeys(): void {
  addEventListener('keydown', onKey);
  addEventListener('click', releaseFocus);
}
