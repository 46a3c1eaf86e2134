// Keeps the keyboard's place when the element that had the focus leaves the page.
export const CANVAS_ID = 'swimlanes';
export const PANEL_ID = 'panel';

export const focusCanvas = (): void => document.getElementById(CANVAS_ID)?.focus();

/** Call this before a render, and what it returns after. */
export function holdFocus(): () => void {
  const focused = document.activeElement;
  const group = focused?.closest('[role=group]');
  const wasInPanel = Boolean(focused?.closest('[role=tabpanel]'));
  return () => {
    if (focused?.isConnected !== false || document.activeElement !== document.body) return;
    const neighbour = group?.isConnected ? [...group.querySelectorAll('button')].at(-1) : undefined;
    (neighbour ?? document.getElementById(wasInPanel ? PANEL_ID : CANVAS_ID))?.focus();
  };
}
