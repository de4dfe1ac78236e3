import { create } from 'zustand';
import { messageOf } from '../../recorder/message-of';
import type { Notice } from '../../recorder/contract/shell';
import { api } from './api';

const INFO_TIME = 4000;
const TIME_PER_CHARACTER = 60;
const MOST_SHOWN = 4;

export const useToasts = create<Notice[]>(() => []);

/** A message in the corner. An error stays until it is dismissed. */
export function toast(text: string, level: Notice['level'] = 'info'): void {
  const notice = { text, level };
  const others = useToasts.getState().filter((shown) => shown.text !== text);
  useToasts.setState([...others, notice].slice(-MOST_SHOWN), true);
  const readingTime = Math.max(INFO_TIME, text.length * TIME_PER_CHARACTER);
  if (level === 'info') setTimeout(() => dismissToast(notice), readingTime);
}

export function showError(error: unknown): void {
  toast(messageOf(error), 'error');
}

export function dismissToast(notice: Notice): void {
  useToasts.setState((shown) => shown.filter((each) => each !== notice), true);
}

export function dismissText(text: string): void {
  useToasts.setState((shown) => shown.filter((each) => each.text !== text), true);
}

export function copyAndTell(text: string, what: string): void {
  api.copyText(text).then(() => toast(`Copied ${what}.`), showError);
}
