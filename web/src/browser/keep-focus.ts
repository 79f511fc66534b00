const CONTROLS = 'a[href], button, input, select, textarea';

/** Focuses something that is not a control, such as a heading, without putting it in the tab order. */
export function focusLandmark(element: HTMLElement | null | undefined): void {
  if (!element) return;
  element.tabIndex = -1;
  element.focus({ preventScroll: true });
}

/** Where the keyboard should go on from after `removed`, which held the focused `control`, has left the page. */
function refocus(control: Element, removed: Node, { target, nextSibling, previousSibling }: MutationRecord): void {
  const neighbour = [nextSibling, previousSibling].find((node) => node instanceof HTMLLIElement && node.isConnected);
  if (removed instanceof HTMLLIElement && neighbour instanceof HTMLLIElement) {
    const controls = [...neighbour.querySelectorAll<HTMLElement>(CONTROLS)];
    const place = [...removed.querySelectorAll(CONTROLS)].indexOf(control);
    const next = controls[place] ?? controls[0];
    next?.focus({ preventScroll: true });
    if (next) return;
  }
  const section = target instanceof Element && target.isConnected ? target.closest('section, dialog') : null;
  focusLandmark(section?.querySelector('h2') ?? document.querySelector('main'));
}

/**
 * A browser drops the focus when its element is removed, which sends the keyboard back to the top of the page. This
 * moves it to the next item of the list, or else to the heading of the section, whatever caused the removal.
 */
export function keepFocus(): void {
  let focused: Element | undefined;
  addEventListener('focusin', ({ target }) => {
    focused = target as Element;
  });
  // A click on the background gives the focus up on purpose.
  addEventListener('pointerdown', ({ target }) => {
    if (!focused?.contains(target as Node)) focused = undefined;
  });
  new MutationObserver((records) => {
    const control = focused;
    if (!control || control.isConnected || document.activeElement !== document.body) return;
    for (const record of records) {
      const removed = [...record.removedNodes].find((node) => node.contains(control));
      if (removed) return refocus(control, removed, record);
    }
  }).observe(document.body, { childList: true, subtree: true });
}

/** Once `list` has grown, moves the focus to the first of its new items. */
export function focusNextAdded(list: Element): void {
  const count = list.children.length;
  const observer = new MutationObserver(() => {
    if (list.children.length <= count) return;
    observer.disconnect();
    list.children[count]?.querySelector<HTMLElement>(CONTROLS)?.focus({ preventScroll: true });
  });
  observer.observe(list, { childList: true });
}
