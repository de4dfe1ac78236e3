import { readTree } from '../../../../recorder/selectors/reports';
import { savedSource } from '../../../../recorder/snapshot/source';
import { treeText, type TreeNode } from '../../../../recorder/snapshot/tree';
import { api } from '../../../state/api';
import { useSelection } from '../../../state/selection';
import { currentSettings } from '../../../state/shell';
import { shownSnapshot } from '../../../state/snapshots';
import { counted } from '../../../ui/numbers';
import { toast } from '../../../state/toast';
import { windowOf } from '../selected';

const LONGEST_NAME = 60;

function withDescendants(nodes: TreeNode[]): TreeNode[] {
  return nodes.flatMap((node) => [node, ...withDescendants(node.children)]);
}

/** The selected window or control, or the windows of the selected process, as they are now. */
async function readSubtree(): Promise<{ name: string; size: string; text: string; json: string }> {
  const selection = useSelection.getState();
  if (selection.pid === 0) throw new Error('Select a process, a window or a control first.');
  const shown = shownSnapshot();
  const details = shown || selection.handle === 0 ? selection.details : await api.details(selection.handle);
  const handle = windowOf(selection) || details?.window.handle;
  const filter = {
    // A control may belong to another process than its window does.
    process: String(details?.window.pid ?? selection.pid),
    hidden: details !== null || currentSettings().showHidden,
  };
  const all = shown ? readTree(savedSource(shown.windows), filter) : await api.readTree(filter);
  const nodes = selection.handle === 0 ? all : withDescendants(all).filter((node) => node.handle === handle);
  const [first] = nodes;
  if (!first) throw new Error('It is gone, or has no visible window.');
  return {
    name: (handle ? first.text || first.className : first.processName).slice(0, LONGEST_NAME),
    size: counted(withDescendants(nodes).length, 'row'),
    text: treeText(nodes),
    json: `${JSON.stringify(nodes, null, 2)}\n`,
  };
}

export async function copySubtree(form: 'text' | 'json'): Promise<void> {
  const subtree = await readSubtree();
  await api.copyText(subtree[form]);
  toast(`Copied ${subtree.size} as ${form === 'text' ? 'text' : 'JSON'}.`);
}

export async function saveSubtree(): Promise<void> {
  const { name, size, text, json } = await readSubtree();
  const path = await api.saveSubtree(name, { text, json });
  if (path !== null) toast(`Saved ${size} to ${path}.`);
}
