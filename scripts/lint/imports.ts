import type { Rule } from 'eslint';
import { posix, relative, sep } from 'node:path';

export interface Import {
  node: Rule.Node;
  /** From the root, as far as it is written: it may lack an extension or `/index`. */
  target: string;
  typeOnly: boolean;
}

interface Importer {
  type: string;
  source?: { value?: unknown } | null;
  importKind?: string;
  exportKind?: string;
}

const IMPORTERS =
  'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType';

export function pathFrom(root: string, file: string): string {
  return relative(root, file).replaceAll(sep, '/');
}

export function isTest(path: string): boolean {
  return /\.test\.tsx?$|\/testing\/|^e2e\//.test(path);
}

/** Null for a package. */
export function targetOf(file: string, specifier: string): string | null {
  return specifier.startsWith('.') ? posix.join(file, '..', specifier.replace(/\?.*/, '')) : null;
}

/** Visits each import of another of our files, in whatever form it is written. */
export function onImports(file: string, visit: (found: Import) => void): Rule.RuleListener {
  return {
    [IMPORTERS](node: Rule.Node): void {
      const { type, source, importKind, exportKind } = node as Importer;
      const target = typeof source?.value === 'string' && targetOf(file, source.value);
      const typeOnly = type === 'TSImportType' || (importKind ?? exportKind) === 'type';
      if (target) visit({ node, target, typeOnly });
    },
  };
}
