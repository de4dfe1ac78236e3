export const TREE_ID = 'window-tree';
export const SEARCH_ID = 'window-search';

/** An empty tree has only its search box to take the focus. */
export function focusTree(): void {
  (document.getElementById(TREE_ID) ?? document.getElementById(SEARCH_ID))?.focus();
}

export function focusSearch(): void {
  const input = document.getElementById(SEARCH_ID) as HTMLInputElement | null;
  input?.focus();
  input?.select();
}
