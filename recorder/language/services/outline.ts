import { parse } from '../parser';
import { printHeader, printText } from '../print';
import type { Span, Statement } from '../syntax';

export interface OutlineItem {
  name: string;
  detail: string;
  kind: 'block' | 'process';
  span: Span;
  children: OutlineItem[];
}

function nameOf(statement: Statement): string | null {
  if (statement.kind === 'WhenWindow') return printText([statement.caption]);
  if (statement.kind === 'StartProcess') return printText([statement.exe]);
  if (statement.kind === 'WaitProcess') return printText(statement.name);
  return statement.kind === 'WhenVaultLaunch' ? statement.kind : null;
}

function itemsOf(statements: Statement[]): OutlineItem[] {
  return statements.flatMap((statement): OutlineItem[] => {
    const name = nameOf(statement);
    const { span } = statement;
    if (name === null || !span) return [];
    const detail = printHeader(statement).replace(` ${name}`, '');
    const item = { name, detail: detail === name ? '' : detail, span };
    return [
      'body' in statement
        ? { ...item, kind: 'block', children: itemsOf(statement.body) }
        : { ...item, kind: 'process', children: [] },
    ];
  });
}

/** The programs and blocks of a script. */
export function outline(text: string): OutlineItem[] {
  return itemsOf(parse(text).script.statements);
}
