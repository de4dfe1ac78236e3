import type { Rule } from 'eslint';
import { ImportGraph } from './import-graph';
import { isTest, onImports, pathFrom } from './imports';

/** An editor keeps ESLint running while the files change. */
const GRAPH_LIFE = 15_000;

let last: { root: string; readAt: number; graph: ImportGraph } | undefined;

function graphOf(root: string, folders: string[]): ImportGraph {
  if (last?.root !== root || Date.now() - last.readAt > GRAPH_LIFE) {
    last = { root, graph: new ImportGraph(root, folders), readAt: Date.now() };
  }
  return last.graph;
}

export const folderCycles: Rule.RuleModule = {
  meta: { type: 'problem', schema: false },
  create(context) {
    const [root, folders] = context.options as [string, string[]];
    const file = pathFrom(root, context.filename);
    if (isTest(file)) return {};
    const graph = graphOf(root, folders);
    return onImports(file, ({ node, target }) => {
      const edge = graph.edgeOf(file, target);
      // Loose files may form a cycle. One that takes in a folder is reported where it enters and leaves that.
      const cycle = edge && (edge.from.endsWith('/') || edge.to.endsWith('/')) && graph.cycleThrough(edge);
      if (!cycle) return;
      const nodes = [edge.from, ...cycle.map(({ to }) => to)].join(' -> ');
      const imports = cycle.map((step) => `${step.file} imports ${step.imported}`).join('; ');
      context.report({ node, message: `A cycle between folders, ${nodes}: ${imports}.` });
    });
  },
};
