import { showBottomTab, showScript, useTabs } from './registry';

export const OUTPUT_ID = 'bottom';

/** Goes to the chosen tab under the script, or to the remedy that it offers first. */
export function focusOutput(): void {
  showScript();
  showBottomTab(useTabs.getState().bottom);
  requestAnimationFrame(() => {
    const first = (selector: string): HTMLElement | null =>
      document.querySelector(`#${OUTPUT_ID} ${selector}`);
    (first('[data-remedy]') ?? first('[role=tab][aria-selected=true]'))?.focus();
  });
}
