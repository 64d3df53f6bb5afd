/**
 * Takes the keyboard, and so a screen reader, to the card's text when the control in use is about to
 * go away. The card may be a few frames from being drawn.
 */
export function focusGuide(frames = 120): void {
  requestAnimationFrame(() => {
    const body = document.querySelector<HTMLElement>('.guide-body');
    if (body) body.focus({ preventScroll: true });
    else if (frames > 0) focusGuide(frames - 1);
  });
}
