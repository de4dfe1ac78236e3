// The imports between siblings: in each folder, every subfolder is one node and so is every loose file.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { isTest, pathFrom, targetOf } from './imports';

export interface Edge {
  /** A folder's name ends in a slash. */
  from: string;
  to: string;
  /** An import that joins the two. */
  file: string;
  imported: string;
}

const ENDINGS = ['', '.ts', '.tsx', '.js', '/index.ts', '/index.tsx'];

export class ImportGraph {
  private readonly files: Set<string>;
  private readonly edges = new Map<string, Map<string, Edge>>();

  constructor(root: string, folders: string[]) {
    const files = folders
      .flatMap((folder) => readdirSync(join(root, folder), { recursive: true, withFileTypes: true }))
      .filter((entry) => entry.isFile())
      .map((entry) => pathFrom(root, join(entry.parentPath, entry.name)));
    this.files = new Set(files.filter((file) => !isTest(file)));
    for (const file of this.files) {
      if (!/\.(tsx?|js)$/.test(file)) continue;
      for (const { fileName } of ts.preProcessFile(readFileSync(join(root, file), 'utf8')).importedFiles) {
        const target = targetOf(file, fileName);
        const edge = target && this.edgeOf(file, target);
        if (edge) this.edges.set(edge.from, (this.edges.get(edge.from) ?? new Map()).set(edge.to, edge));
      }
    }
  }

  /** Null when the target is no part of the source. */
  edgeOf(file: string, target: string): Edge | null {
    const imported = ENDINGS.map((ending) => target + ending).find((path) => this.files.has(path));
    if (!imported || imported === file) return null;
    const [own = [], other = []] = [file, imported].map((path) => path.split(/(?<=\/)/));
    const depth = own.findIndex((name, index) => name !== other[index]) + 1;
    return { from: own.slice(0, depth).join(''), to: other.slice(0, depth).join(''), file, imported };
  }

  /** The shortest cycle that starts with this edge, if there is one. */
  cycleThrough(first: Edge): Edge[] | undefined {
    // A map's iterator also visits what is added meanwhile, which makes this a breadth-first search.
    const ways = new Map([[first.to, [first]]]);
    for (const [node, way] of ways) {
      for (const [next, edge] of this.edges.get(node) ?? []) {
        if (!ways.has(next)) ways.set(next, [...way, edge]);
      }
    }
    return ways.get(first.from);
  }
}
