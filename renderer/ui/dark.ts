import { create } from 'zustand';

const query = window.matchMedia('(prefers-color-scheme: dark)');

/** For what CSS cannot reach, such as the editor. The theme setting acts through the media query too. */
export const useDark = create<boolean>(() => query.matches);

query.addEventListener('change', () => useDark.setState(query.matches, true));
