// A clicker is a keyboard with four keys or so, and each make chooses its own.
import { nextStop, previousStop, useTour } from '../course/tour';
import { enterFullScreen, leaveFullScreen, stopPresenting, useMode } from '../state/mode';
import { move } from '../state/session';
import { changeSize, usePresenter } from './presenter-state';

function forward(): void {
  if (useTour.getState().tour) nextStop();
  else move('forward');
}

function back(): void {
  if (useTour.getState().tour) previousStop();
  else move('back');
}

function blank(): void {
  usePresenter.setState({ blanked: true });
}

/** One thing at a time: editing, then full screen, then the presentation. */
function leave(): void {
  if (!useMode.getState().locked) useMode.setState({ locked: true });
  else if (document.fullscreenElement) leaveFullScreen();
  else stopPresenting();
}

/** These type nothing, so they work while the teacher is typing too. */
const ANYWHERE = new Map([
  ['PageDown', forward],
  ['PageUp', back],
  ['F5', enterFullScreen],
]);

const UNLESS_TYPING = new Map([
  ['ArrowRight', forward],
  ['ArrowDown', forward],
  [' ', forward],
  ['ArrowLeft', back],
  ['ArrowUp', back],
  ['Home', () => move('start')],
  ['End', () => move('end')],
  ['b', blank],
  ['B', blank],
  ['.', blank],
  ['+', () => changeSize(1)],
  ['=', () => changeSize(1)],
  ['-', () => changeSize(-1)],
  ['Escape', leave],
]);

/** With Shift, the arrows do what they do in the inspector, also during a tour. */
const SHIFTED = new Map([
  ['ArrowRight', () => move('forward')],
  ['ArrowLeft', () => move('back')],
  ['ArrowDown', () => move('over')],
  ['ArrowUp', () => move('out')],
  [' ', back],
]);

const POP_UP = '[role=menu], [role=dialog], [role=alertdialog]';
const FIELD = 'textarea, select, input:not([type=checkbox])';

function actionFor({ key, shiftKey }: KeyboardEvent, target: Element): (() => void) | undefined {
  if (usePresenter.getState().blanked)
    return key === 'Shift' ? undefined : () => usePresenter.setState({ blanked: false });
  if (target.closest(POP_UP) && key !== 'F5') return undefined;
  if (ANYWHERE.has(key)) return ANYWHERE.get(key);
  const inEditor = target.closest('.monaco-host, .plain-editor') && !target.closest('.find-widget');
  if (inEditor ? !useMode.getState().locked : target.closest(FIELD)) return undefined;
  // A click leaves no focus on a button, so one that has it was reached by keyboard.
  if (key === ' ' && target.closest('button, input, summary')) return undefined;
  return (shiftKey ? SHIFTED.get(key) : undefined) ?? UNLESS_TYPING.get(key);
}

function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  const action = actionFor(event, event.target instanceof Element ? event.target : document.body);
  if (!action) return;
  event.preventDefault();
  event.stopPropagation();
  action();
}

/** Hears each key before the editor and the panels do, until the returned function is called. */
export function listenToClicker(): () => void {
  addEventListener('keydown', onKey, true);
  return () => removeEventListener('keydown', onKey, true);
}
