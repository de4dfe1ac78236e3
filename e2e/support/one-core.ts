import { execFileSync } from 'node:child_process';

function taskset(...list: string[]) {
  return execFileSync('taskset', ['-cp', ...list, String(process.pid)], { encoding: 'utf8' });
}

/**
 * Keeps this thread, and all that it starts, to one of its cores. Each window call under Wine is a round trip to
 * its server, which takes up to six times as long between two cores. Returns what lifts that.
 */
export function keepToOneCore(index: number) {
  const allowed = taskset().trim().split(' ').at(-1)!;
  const cores = allowed.split(',').flatMap((range) => {
    const [first = 0, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
  taskset(String(cores[index % cores.length]));
  return () => void taskset(allowed);
}
