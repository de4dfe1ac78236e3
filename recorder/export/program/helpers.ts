// Picks, from source files of helpers, the definitions that a piece of code needs.

export interface HelperSyntax {
  /** Comments and strings, in which a name is no use of it. */
  noise: RegExp;
  /** Captures, in its only matching group, each name that a definition brings into being. */
  definition: RegExp;
  /** What parts one definition from the next. */
  separator: string;
}

interface Definition {
  source: string;
  defines: string[];
  uses: Set<string>;
}

export type HelperLibrary = (code: string) => string;

/** Names may hold hyphens only as PowerShell's do, after a capitalised verb. */
const NAME = /[A-Z][a-z]+-[A-Z]\w+|[A-Za-z_]\w*/g;

function withoutNoise(code: string, syntax: HelperSyntax): string {
  return code.replace(syntax.noise, ' ');
}

/** A definition starts at the margin after an empty line. One that defines nothing, such as a file's heading, is left out. */
function readDefinitions(file: string, syntax: HelperSyntax): Definition[] {
  return file
    .replaceAll('\r\n', '\n')
    .trim()
    .split(/\n{2,}(?=\S)/)
    .map((source) => {
      const code = withoutNoise(source, syntax);
      const defines = [...code.matchAll(syntax.definition)].flatMap((match) =>
        match.slice(1).filter(Boolean),
      );
      return { source, defines, uses: new Set(code.match(NAME)) };
    });
}

/** Returns what gives the helpers for some code, in the order of the files. They are read at the first call. */
export function helperLibrary(syntax: HelperSyntax, files: string[]): HelperLibrary {
  let all: Definition[] | undefined;
  return (code) => {
    const definitions = (all ??= files.flatMap((file) => readDefinitions(file, syntax)));
    const names = new Set(withoutNoise(code, syntax).match(NAME));
    const needed = new Set<Definition>();
    // A set's iterator also visits the names that are added on the way.
    for (const name of names) {
      for (const definition of definitions.filter(({ defines }) => defines.includes(name))) {
        needed.add(definition);
        definition.uses.forEach((used) => names.add(used));
      }
    }
    return definitions
      .filter((definition) => needed.has(definition))
      .map(({ source }) => source)
      .join(syntax.separator);
  };
}
