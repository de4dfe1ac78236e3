// Windows as lines of text, for the command line and the clipboard.
import { printId, quote } from '../language/print';
import type { TreeNode } from '../contract/spy';
import { printable } from '../language/printable';

const LONGEST_TEXT = 200;

/** One line for a window or control. */
export function describeNode(node: TreeNode): string {
  const { className, controlId, rect, element } = node;
  const text = element?.name ?? node.text;
  const brief = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
  const states = {
    hidden: !node.visible,
    disabled: !node.enabled,
    cloaked: node.cloaked,
    'not responding': node.hung,
  };
  const parts = [
    element ? 'element' : printId(node.handle),
    printable(className),
    text && quote(printable(brief)),
    node.kind === 'password' && '(password)',
    node.kind === 'window'
      ? `${printable(node.processName)} (${node.pid})`
      : controlId && `ID ${printId(controlId)}`,
    `${rect.x},${rect.y} ${rect.width}x${rect.height}`,
    ...Object.entries(states).map(([state, holds]) => holds && `[${state}]`),
  ];
  return parts.filter(Boolean).join('  ');
}

/** Each node on a line, with its descendants indented below it. */
export function treeText(nodes: TreeNode[], indent: string = ''): string {
  return nodes
    .map((node) => `${indent}${describeNode(node)}\n${treeText(node.children, `${indent}  `)}`)
    .join('');
}
