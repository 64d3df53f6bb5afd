import { create } from 'zustand';
import { embedOption } from './mode';
import { loadPreference, savePreference } from './preferences';

export type Theme = 'light' | 'dark';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function preferredTheme(): Theme {
  const chosen = embedOption('theme') ?? loadPreference('theme');
  if (chosen === 'light' || chosen === 'dark') return chosen;
  return systemIsDark.matches ? 'dark' : 'light';
}

export const useTheme = create<{ theme: Theme }>(() => ({ theme: preferredTheme() }));

function apply(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ theme });
}

export function followTheme(): void {
  apply(preferredTheme());
  systemIsDark.addEventListener('change', () => apply(preferredTheme()));
}

export function toggleTheme(): void {
  const theme = useTheme.getState().theme === 'dark' ? 'light' : 'dark';
  savePreference('theme', theme);
  apply(theme);
}

export function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}
