import type { Engine } from '../../recorder/engine/transport/client';
import type { TreeNode } from '../../recorder/snapshot/tree';
import { test as base } from '../support';
import { startTestEngine } from '../support/engine';

export const test = base.extend<{ engine: Engine }>({
  // Depends on `programs`, so that it stops before they are cleaned up.
  async engine({ desktop, programs: _programs }, use) {
    const engine = await startTestEngine(desktop);
    await use(engine);
    await engine.stop();
  },
});

export function descendants(node: TreeNode): TreeNode[] {
  return node.children.flatMap((child) => [child, ...descendants(child)]);
}
