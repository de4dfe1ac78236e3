import type { Rect } from '../../native-bridge/desktop/model';
import { startAnswering } from './windows-program';

export interface SeenWindow {
  handle: number;
  /** 0 for a top-level window. */
  parent: number;
  className: string;
  /** The stored caption. */
  text: string;
  id: number;
  pid: number;
  rect: Rect;
  visible: boolean;
  enabled: boolean;
}

/** Looks at the desktop through e2e/programs/probe.c, so that no test takes Casement's word for what is there. */
export async function startProbe(env: NodeJS.ProcessEnv) {
  const ask = await startAnswering('probe', env);
  return {
    /** Top-level windows, hidden ones too, front to back. */
    windows: () => ask<SeenWindow[]>('children 0'),
    /** All descendants. */
    controls: (window: { handle: number }) => ask<SeenWindow[]>(`children ${window.handle}`),
    foreground: () => ask<SeenWindow | null>('foreground 0'),
    focus: () => ask<SeenWindow | null>('focus 0'),
    /** What WM_GETTEXT gives, or null without an answer. */
    contents: (control: { handle: number }) => ask<string | null>(`contents ${control.handle}`),
    /** The X11 window that Wine draws it in, or 0. */
    x11Window: (window: { handle: number }) => ask<number>(`x11 ${window.handle}`),
    isButtonDown: () => ask<boolean>('button 0'),
    processes: () => ask<{ pid: number; name: string }[]>('processes 0'),
    terminate: (pid: number) => ask<boolean>(`terminate ${pid}`),
    move(window: SeenWindow, to: Partial<Rect>) {
      const { x, y, width, height } = { ...window.rect, ...to };
      return ask<boolean>(`move ${window.handle} ${[x, y, width, height].map(Math.round).join(' ')}`);
    },
  };
}
