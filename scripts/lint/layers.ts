import type { Rule } from 'eslint';
import { isTest, onImports, pathFrom } from './imports';

interface Ban {
  /** Both are regular expressions for a folder, or for a file without its extension, from the root. */
  from: string;
  to: string;
  /** It is about what gets bundled, so types and tests are free of it. */
  atRunTime?: boolean;
  message: string;
}

function isIn(pattern: string, path: string): boolean {
  return new RegExp(`^(${pattern})/`).test(`${path.replace(/\.tsx?$/, '')}/`);
}

/** Unlike no-restricted-imports, it judges where an import leads, and sees `import()`. */
export const layers: Rule.RuleModule = {
  meta: { type: 'problem', schema: false },
  create(context) {
    const [root, bans] = context.options as [string, Ban[]];
    const file = pathFrom(root, context.filename);
    const own = bans.filter(({ from }) => isIn(from, file));
    return onImports(file, ({ node, target, typeOnly }) => {
      const bundled = !typeOnly && !isTest(file);
      const ban = own.find(({ to, atRunTime }) => isIn(to, target) && (bundled || !atRunTime));
      if (ban) context.report({ node, message: `${file} may not import ${target}. ${ban.message}` });
    });
  },
};
