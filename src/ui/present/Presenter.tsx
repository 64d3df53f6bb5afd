import {
  AArrowDown,
  AArrowUp,
  LayoutDashboard,
  Maximize,
  Minimize,
  Moon,
  Pencil,
  Sun,
  X,
} from 'lucide-react';
import { useEffect, useLayoutEffect } from 'react';
import { Menu, MenuChoice, MenuLabel } from '../parts/Menu';
import { enterFullScreen, leaveFullScreen, stopPresenting, useMode } from '../state/mode';
import { toggleTheme, useTheme } from '../state/theme';
import { t } from '../text/text';
import { listenToClicker } from './clicker';
import { PANES } from './panels';
import { changeSize, SIZES, togglePane, usePresenter } from './presenter-state';
import { Stage } from './Stage';
import { useWindow } from './use-window';

export function Presenter() {
  const { panes, size, blanked } = usePresenter();
  const { width, height } = useWindow();
  // The room sees the same picture whatever the projector's resolution.
  const screen = Math.max(Math.min(width / 1280, height / 720), 0.7);
  useLayoutEffect(() => {
    const { style } = document.documentElement;
    useMode.setState({ scale: size * screen });
    style.setProperty('--scale', String(size * screen));
    style.setProperty('--bar-scale', String(1.1 * screen));
    return () => {
      style.removeProperty('--scale');
      style.removeProperty('--bar-scale');
    };
  }, [size, screen]);
  useEffect(listenToClicker, []);
  return (
    <>
      <Stage mode="presenter" panes={panes} tools={<Tools />} />
      {blanked && (
        <button
          className="blanked"
          aria-label={t.present.blanked}
          onClick={() => usePresenter.setState({ blanked: false })}
        />
      )}
    </>
  );
}

function Tools() {
  const { panes, size } = usePresenter();
  const locked = useMode((mode) => mode.locked);
  const theme = useTheme((state) => state.theme);
  const { isFullScreen } = useWindow();
  const words = t.present;
  return (
    <nav className="stage-tools" aria-label={words.controls}>
      <button
        className="button icon bare"
        title={words.smaller}
        aria-disabled={size === SIZES[0]}
        onClick={() => changeSize(-1)}
      >
        <AArrowDown />
      </button>
      <button
        className="button icon bare"
        title={words.larger}
        aria-disabled={size === SIZES.at(-1)}
        onClick={() => changeSize(1)}
      >
        <AArrowUp />
      </button>
      <Menu className="icon bare" label={words.choose} icon={<LayoutDashboard />}>
        <MenuLabel>{words.choose}</MenuLabel>
        {PANES.map((pane) => (
          <MenuChoice key={pane} checked={panes.includes(pane)} onSelect={() => togglePane(pane)}>
            {words.panels[pane]}
          </MenuChoice>
        ))}
      </Menu>
      <button
        className="button icon bare"
        title={words.edit}
        aria-pressed={!locked}
        onClick={() => useMode.setState({ locked: !locked })}
      >
        <Pencil />
      </button>
      <button className="button icon bare" title={t.settings.theme[theme]} onClick={toggleTheme}>
        {theme === 'dark' ? <Sun /> : <Moon />}
      </button>
      {document.fullscreenEnabled && (
        <button
          className="button icon bare"
          title={isFullScreen ? words.leaveFullScreen : words.fullScreen}
          onClick={isFullScreen ? leaveFullScreen : enterFullScreen}
        >
          {isFullScreen ? <Minimize /> : <Maximize />}
        </button>
      )}
      <button className="button" title={words.exitHint} onClick={stopPresenting}>
        <X />
        {words.exit}
      </button>
    </nav>
  );
}
