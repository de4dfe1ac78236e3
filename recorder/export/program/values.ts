// A script's texts, patterns and selectors as expressions of the target.
import { ATTRIBUTE_INFO } from '../../language/attributes';
import { DEFAULT_MATCH_MODE } from '../../language/defaults';
import { printId } from '../../language/print';
import { compilePattern, escapePattern } from '../../language/regex';
import type {
  Attribute,
  ControlSelector,
  KeyPress,
  MatchMode,
  Pattern,
  Text,
  TextPart,
} from '../../language/syntax';
import { literalText } from '../../language/walk';
import type { ExportContext } from '../generator';
import { constantName } from './constants';
import { Unsupported, type Code, type Dialect, type KeyItem } from './dialect';
import { translateRegex } from './regex';

const PATTERN_HELPERS: Record<MatchMode, string> = {
  Contains: 'Containing',
  StartsWith: 'StartingWith',
  EndsWith: 'EndingWith',
  Regex: 'Matching',
};

function attributeHelper({ name }: Attribute): string {
  if (name === 'bmNewPassword') return 'ReadNewPassword';
  if (name === 'bmAppPath' || name === 'bmAppArgument') return 'ReadPath';
  return ATTRIBUTE_INFO[name].secret ? 'ReadSecret' : 'ReadValue';
}

export class Values {
  constructor(
    private readonly dialect: Dialect,
    private readonly context: ExportContext,
  ) {}

  part(part: TextPart): Code {
    if (part.kind === 'literal') return this.dialect.quote(part.value);
    const { variable } = ATTRIBUTE_INFO[part.name];
    if (part.name === 'bmNewPassword') {
      this.context.warn(
        part,
        `An export has nowhere to store a password, so it makes none.`,
        `Give the new password in ${variable}.`,
      );
    }
    return this.helper(attributeHelper(part), variable);
  }

  text(text: Text): Code {
    const literal = literalText(text);
    if (literal !== null) return this.dialect.quote(literal);
    const parts = text.map((part) => this.part(part));
    return parts.length > 1 ? this.dialect.concatenate(parts) : parts.join('');
  }

  pattern({ mode = DEFAULT_MATCH_MODE, text }: Pattern): Code {
    const literal = literalText(text);
    if (mode === 'Regex' && literal !== null) {
      const compiled = compilePattern(literal);
      if ('problem' in compiled) throw new Unsupported(compiled.problem);
      return this.helper('Matching', translateRegex(compiled.regex, this.dialect.regex));
    }
    if (mode === 'Regex') {
      this.context.warn(
        text[0] ?? {},
        "An expression with an attribute in it is read by the runner's own rules.",
        'Keep to what regular expressions have in common.',
      );
    }
    return this.dialect.expression({ name: PATTERN_HELPERS[mode], args: [this.text(text)] });
  }

  /** The helpers take a plain caption as text or expression, which serves unless the runner would read it otherwise. */
  caption(caption: TextPart): Code {
    if (caption.kind === 'attribute') return this.part(caption);
    const compiled = compilePattern(caption.value);
    if ('problem' in compiled) return this.helper('Containing', caption.value);
    const translated = translateRegex(compiled.regex, this.dialect.regex);
    // A title does not end in a line break, so its `$` means the same to every runner.
    if (translated.replace(/\\[zZ]/g, '$') === caption.value) return this.part(caption);
    return this.helper('Matching', `${translated}|${escapePattern(caption.value)}`);
  }

  selector({ classWord, className, name, pattern, index, id }: ControlSelector): Code {
    const wildcard = className?.split('*').map(escapePattern).join('.*');
    return this.dialect.selector({
      className: classWord
        ? this.dialect.constant(constantName(classWord))
        : wildcard === undefined
          ? undefined
          : this.dialect.quote(wildcard),
      name: name === undefined ? undefined : this.helper('Named', name),
      // As in our matcher, an ID overrules an index, and a class with an ID overrules a text.
      text: pattern && (id === undefined || !(classWord ?? className)) ? this.pattern(pattern) : undefined,
      index: id === undefined ? index?.toString() : undefined,
      id: id === undefined ? undefined : printId(id),
    });
  }

  keys(items: (TextPart | KeyPress)[]): Code[] {
    return this.dialect.keys(
      items.map((item): KeyItem => {
        if (item.kind === 'key') return { chord: item };
        return item.kind === 'literal' ? { text: item.value } : { value: this.part(item) };
      }),
    );
  }

  private helper(name: string, text: string): Code {
    return this.dialect.expression({ name, args: [this.dialect.quote(text)] });
  }
}
