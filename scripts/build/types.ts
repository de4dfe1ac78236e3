import { rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { ROOT } from '../paths';
import { BUNDLES } from './bundles';

/** Writes the declarations of `casement` and `casement/robot`. Checking the source is left to `tsc`. */
export function buildTypes(outDir: string): void {
  const { config } = ts.readConfigFile(path.join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  const entries = [BUNDLES.library, BUNDLES.robot].map((entry = '') => path.join(ROOT, entry));
  const program = ts.createProgram(entries, {
    ...options,
    rootDir: ROOT,
    outDir,
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    noEmit: false,
    incremental: false,
    tsBuildInfoFile: undefined,
  });
  rmSync(outDir, { recursive: true, force: true });
  const { diagnostics } = program.emit();
  if (diagnostics.length > 0) {
    const report = ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options));
    throw new Error(`Could not build the library's types.\n${report}`);
  }
  // The bundles are CommonJS, and only there may declarations import each other without an extension.
  writeFileSync(path.join(outDir, 'package.json'), '{ "type": "commonjs" }\n');
}
