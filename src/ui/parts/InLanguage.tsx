import { Fragment, type ReactNode } from 'react';
import { useLanguage } from '../text/language';

/** Draws a panel anew when the language changes, so that no memo keeps the old words. Work and place live in the stores. */
export function InLanguage({ children }: { children: ReactNode }) {
  return <Fragment key={useLanguage((state) => state.language)}>{children}</Fragment>;
}
