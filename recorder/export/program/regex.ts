// Rewrites an expression that our runner has compiled so that another engine gives it the same meaning.
import { parseRegExpLiteral, type AST } from '@eslint-community/regexpp';
import { Unsupported } from '../generator';
import { hex, UNPRINTABLE } from './text';

export type RegexFlavour = 'pcre' | 'python' | 'dotnet';

type Node = AST.Element | AST.CharacterClassElement;

// Python and .NET count every script's digits and letters, where JavaScript and PCRE count ASCII.
const ASCII_MEMBERS = { digit: '0-9', word: 'A-Za-z0-9_' };
const WORD = `[${ASCII_MEMBERS.word}]`;
const BOUNDARY = `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function width(node: Node): number | null {
  if (node.type === 'Assertion') return 0;
  if (node.type === 'Backreference') return null;
  if (node.type === 'Group' || node.type === 'CapturingGroup') return commonWidth(node.alternatives);
  if (node.type !== 'Quantifier') return 1;
  const each = width(node.element);
  return each === null || node.min !== node.max ? null : each * node.min;
}

function commonWidth(alternatives: AST.Alternative[]): number | null {
  const widths = alternatives.map(({ elements }) =>
    elements.map(width).reduce((sum, each) => (sum === null || each === null ? null : sum + each), 0),
  );
  return new Set(widths).size === 1 ? (widths[0] ?? null) : null;
}

class Writer {
  /** Groups are written without names: .NET numbers named groups after all the others. */
  private readonly groups: AST.CapturingGroup[] = [];

  constructor(private readonly flavour: RegexFlavour) {}

  alternatives(alternatives: AST.Alternative[]): string {
    return alternatives.map(({ elements }) => elements.map((node) => this.node(node)).join('')).join('|');
  }

  private node(node: Node): string {
    switch (node.type) {
      case 'Character':
        return this.character(node);
      case 'CharacterClassRange':
        return `${this.character(node.min)}-${this.character(node.max)}`;
      case 'CharacterClass':
        if (node.elements.length === 0) return node.negate ? '[\\s\\S]' : '(?!)';
        return `[${node.negate ? '^' : ''}${node.elements.map((member) => this.node(member)).join('')}]`;
      case 'CharacterSet':
        return this.set(node);
      case 'Assertion':
        return this.assertion(node);
      case 'Quantifier':
        return this.node(node.element) + node.raw.slice(node.element.raw.length);
      case 'Group':
        return `(?:${this.alternatives(node.alternatives)})`;
      case 'CapturingGroup':
        this.groups.push(node);
        return `(${this.alternatives(node.alternatives)})`;
      case 'Backreference': {
        const number = this.groups.findIndex((group) => group === node.resolved) + 1;
        if (number === 0) throw new Unsupported(`The reference ${node.raw} stands before its group.`);
        return `(?:\\${number})`;
      }
      default:
        throw new Unsupported(`${node.raw} cannot be written for this runner's regular expressions.`);
    }
  }

  private character({ value, parent }: AST.Character): string {
    const character = String.fromCodePoint(value);
    const inClass = parent.type === 'CharacterClass' || parent.type === 'CharacterClassRange';
    if ((inClass ? /[\\\][^&~|-]/ : /[\\^$.*+?()[\]{}|]/).test(character)) return `\\${character}`;
    // Half of a surrogate pair stays as it is, to meet its other half in the output.
    if (/\p{Cs}/u.test(character)) return character;
    const code = hex(character, 4);
    const escape = SHORT_ESCAPES[character] ?? (this.flavour === 'pcre' ? `\\x{${code}}` : `\\u${code}`);
    return character.replace(UNPRINTABLE, () => escape);
  }

  private set(node: AST.CharacterSet): string {
    if (node.kind === 'any' || node.kind === 'space') return node.raw;
    if (node.kind === 'property') {
      if (this.flavour !== 'python' && /^\\[pP]\{[A-Z][a-z]?\}$/.test(node.raw)) return node.raw;
      throw new Unsupported(`This runner's regular expressions have no ${node.raw}.`);
    }
    if (this.flavour === 'pcre') return node.raw;
    const members = ASCII_MEMBERS[node.kind];
    if (node.parent.type !== 'CharacterClass') return `[${node.negate ? '^' : ''}${members}]`;
    if (!node.negate) return members;
    const last = this.flavour === 'python' ? '\\U0010FFFF' : '\\uFFFF';
    return `\\x00-/${node.kind === 'digit' ? ':' : ':-@\\[-\\^`{'}-${last}`;
  }

  private assertion(node: AST.Assertion): string {
    switch (node.kind) {
      case 'start':
        return '^';
      case 'end':
        // Elsewhere a dollar sign also matches before a final line break.
        return this.flavour === 'python' ? '\\Z' : '\\z';
      case 'word':
        if (this.flavour === 'pcre') return node.raw;
        return node.negate ? `(?!${BOUNDARY})` : BOUNDARY;
      case 'lookahead':
        return `(?${node.negate ? '!' : '='}${this.alternatives(node.alternatives)})`;
      case 'lookbehind':
        if (this.flavour !== 'dotnet' && commonWidth(node.alternatives) === null) {
          throw new Unsupported(`This runner needs a look-behind of fixed length, and ${node.raw} is not.`);
        }
        return `(?<${node.negate ? '!' : '='}${this.alternatives(node.alternatives)})`;
    }
  }
}

/** Ignoring case is left to the caller. Throws `Unsupported` for what the engine lacks. */
export function translateRegex(regex: RegExp, flavour: RegexFlavour): string {
  return new Writer(flavour).alternatives(parseRegExpLiteral(regex).pattern.alternatives);
}
