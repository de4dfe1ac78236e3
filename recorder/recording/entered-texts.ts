// The texts that a script enters, which an attribute can stand for.
import type { Literal, Statement } from '../language/syntax';
import { allStatements, textPartsOf } from '../language/walk';

const ENTERS: Statement['kind'][] = ['SendText', 'SendKeys'];

export function enteredTexts(statements: Statement[]): Literal[] {
  return allStatements(statements)
    .filter(({ kind }) => ENTERS.includes(kind))
    .flatMap(textPartsOf)
    .filter((part): part is Literal => part.kind === 'literal' && part.value !== '');
}
