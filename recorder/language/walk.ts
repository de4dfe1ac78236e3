// Ways through a parsed script.
import type { Attribute, ControlSelector, Located, Statement, StatementOf, Text, TextPart } from './syntax';

export type Block = StatementOf<'WhenWindow' | 'WhenVaultLaunch'>;

export function isBlock(statement: Statement): statement is Block {
  const { kind } = statement;
  return kind === 'WhenWindow' || kind === 'WhenVaultLaunch';
}

/** Every statement at any depth, in script order, each block before its body. */
export function allStatements(statements: Statement[]): Statement[] {
  const all: Statement[] = [];
  const add = (statement: Statement): void => {
    all.push(statement);
    if (isBlock(statement)) statement.body.forEach(add);
  };
  statements.forEach(add);
  return all;
}

/** Both ends count, as a caret at either end touches the node. */
function touches({ span }: Located, offset: number): boolean {
  return span !== undefined && span.start <= offset && offset <= span.end;
}

/** The blocks around an offset, outermost first, then the statement at it, if there is one. */
export function statementsAt(statements: Statement[], offset: number): Statement[] {
  const found = statements.find((statement) => touches(statement, offset));
  if (!found) return [];
  return isBlock(found) ? [found, ...statementsAt(found.body, offset)] : [found];
}

export function selectorOf(statement: Statement): ControlSelector | undefined {
  return 'control' in statement ? statement.control : undefined;
}

/** A selector, and then each that it is `Inside`. */
export function scopesOf<T>(selector: ControlSelector<T>): ControlSelector<T>[] {
  return [selector, ...(selector.inside ? scopesOf(selector.inside) : [])];
}

/** The same selector, with each of its texts in another form. */
export function mapTexts<From, To>(
  { pattern, inside, ...rest }: ControlSelector<From>,
  convert: (text: From) => To,
): ControlSelector<To> {
  return {
    ...rest,
    ...(pattern && { pattern: { ...pattern, text: convert(pattern.text) } }),
    ...(inside && { inside: mapTexts(inside, convert) }),
  };
}

function partsOfSelector(selector: ControlSelector | undefined): TextPart[] {
  return selector ? scopesOf(selector).flatMap(({ pattern }) => pattern?.text ?? []) : [];
}

/** The strings and attributes of a statement itself, not of its body, in the order written. */
export function textPartsOf(statement: Statement): TextPart[] {
  switch (statement.kind) {
    case 'StartProcess':
      return [statement.exe, statement.args, statement.folder, statement.morphs].filter(
        (part) => part !== undefined,
      );
    case 'WaitProcess':
      return statement.name;
    case 'LaunchUrl':
      return statement.url;
    case 'WhenWindow':
      return [statement.caption, ...partsOfSelector(statement.control)];
    case 'SelectControl':
    case 'DragTo':
      return partsOfSelector(statement.control);
    case 'SendKeys':
      return statement.items.filter((item) => item.kind !== 'key');
    case 'SendText':
    case 'LogInfo':
    case 'LogError':
    case 'Fail':
      return statement.text;
    case 'AlertInfo':
    case 'AlertError':
      return [...statement.text, ...(statement.caption ?? [])];
    case 'SelectBookmark':
      return statement.caption?.text ?? [];
    case 'SelectItem':
      return [statement.item, ...(statement.more ?? [])].flat();
    case 'SetValue':
    case 'ExpectValue':
      return statement.value;
    case 'SelectPopup':
      return statement.path.filter((entry) => typeof entry !== 'number');
    case 'SelectMenu':
      return statement.path;
    case 'Expect':
      return statement.pattern.text;
    default:
      return [];
  }
}

/** Every use of an attribute at any depth, in script order. */
export function attributesIn(statements: Statement[]): Attribute[] {
  return allStatements(statements)
    .flatMap(textPartsOf)
    .filter((part) => part.kind === 'attribute');
}

/** The value of a text, or null when an attribute is part of it. */
export function literalText(text: Text): string | null {
  return text.every((part) => part.kind === 'literal') ? text.map((part) => part.value).join('') : null;
}
