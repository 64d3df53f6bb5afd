import { create } from 'zustand';

export interface Notice {
  message: string;
  action?: { label: string; run(): void };
}

/** The message at the foot of the page. It stays until it is dismissed or replaced. */
export const useNotice = create<{ notice?: Notice | undefined }>(() => ({}));

export function notify(notice: Notice | undefined): void {
  useNotice.setState({ notice });
}
