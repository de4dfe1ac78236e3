// Whether a process has more to do. A program that has taken a key may finish the job on another thread, or
// after a short timer, and ignore or undo whatever comes in between.
import { readdirSync } from 'node:fs';
import { readProcFile } from './processes';

/** `due`: it sleeps until a timer that is about to go off. `unknown`: it sleeps, and the system hides until when. */
export type Outlook = 'working' | 'due' | 'unknown' | 'idle';

/** The number of `poll`, in which event loops sleep. Other processors have only a form that hides its time-out. */
const POLL = process.arch === 'x64' ? '7' : null;

function threadsOf(pid: number): string[] {
  try {
    return readdirSync(`/proc/${pid}/task`);
  } catch {
    return [];
  }
}

/** A timer counts if it is at most `horizon` ms away. Later ones blink a caret, or the like. */
export function outlookOf(pid: number, horizon: number): Outlook {
  const threads = threadsOf(pid);
  if (threads.length === 0) return 'idle';
  const isWorking = (thread: string): boolean =>
    /\) [RD] [^)]*$/.test(readProcFile(pid, `task/${thread}/stat`) ?? '');
  if (threads.some(isWorking)) return 'working';
  const [call, , , timeout] = (readProcFile(pid, 'syscall') ?? '').trim().split(' ');
  if (call === 'running') return 'working';
  if (call !== POLL || timeout === undefined) return 'unknown';
  // Unsigned, "no time-out" is the largest number.
  return BigInt.asUintN(32, BigInt(timeout)) <= horizon ? 'due' : 'idle';
}
