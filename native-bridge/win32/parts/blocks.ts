// The block of memory for questions stays in a program for a moment after a reading. The next one uses it again,
// and a queued message whose handler is still waiting for another thread does not write to freed memory.
import type { Handle } from '../../desktop/model';
import { processOf } from '../attributes';
import { memoryRefused } from '../automation/ask';
import { openRemoteMemory, type OpenMemory } from '../remote-memory';
import { BLOCK_SIZE } from './questions';

const LINGERS = 2000;

export interface Block {
  /** No other process can get it while the block is open. */
  pid: number;
  memory: OpenMemory;
}

const idle = new Map<Block, NodeJS.Timeout>();

function withdraw(block: Block): Block {
  clearTimeout(idle.get(block));
  idle.delete(block);
  if (idle.size === 0) process.off('exit', freeBlocks);
  return block;
}

export function takeBlock(control: Handle): Block {
  const pid = processOf(control);
  const kept = [...idle.keys()].find((block) => block.pid === pid);
  if (kept) return withdraw(kept);
  const memory = openRemoteMemory(control, BLOCK_SIZE);
  if (!memory) throw memoryRefused();
  return { pid, memory };
}

/** Only for a block whose questions have all been answered. */
export function keepBlock(block: Block): void {
  if (idle.size === 0) process.on('exit', freeBlocks);
  idle.set(block, setTimeout(() => withdraw(block).memory.close(), LINGERS).unref());
}

export function freeBlocks(): void {
  for (const block of [...idle.keys()]) withdraw(block).memory.close();
}
