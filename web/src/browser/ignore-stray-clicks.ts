/**
 * The first half of a double click can remove a row or open a dialog, and so put another control under the second.
 * Nobody meant to press that one.
 */
export function ignoreStrayClicks(): void {
  let pressed: Element | null = null;
  const check = (event: MouseEvent): void => {
    const control = (event.target as Element).closest('a, button');
    if (event.detail <= 1) pressed = control;
    else if (control && control !== pressed) {
      event.preventDefault();
      event.stopPropagation();
    }
  };
  addEventListener('click', check, { capture: true });
}
