// The texts that a script enters, which an attribute can stand for.
import { parse } from '../language/parser';
import type { TextEdit } from '../language/problem';
import type { AttributeName, Literal, Statement } from '../language/syntax';
import { allStatements, textPartsOf } from '../language/walk';

const ENTERS: Statement['kind'][] = ['SendText', 'SendKeys', 'SetValue'];

export function enteredTexts(statements: Statement[]): Literal[] {
  return allStatements(statements)
    .filter(({ kind }) => ENTERS.includes(kind))
    .flatMap(textPartsOf)
    .filter((part): part is Literal => part.kind === 'literal' && part.value !== '');
}

/** What puts an attribute wherever a script enters this text. */
export function attributeEdits(script: string, text: string, name: AttributeName): TextEdit[] {
  return enteredTexts(parse(script).script.statements).flatMap(({ value, span }) =>
    value === text && span ? { start: span.start, end: span.end, text: name } : [],
  );
}
