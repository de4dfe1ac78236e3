import { expect, test } from 'vitest';
import { linkTexts } from './link-texts';

test.each([
  ['See <a href="a>b" ID="x">one</A> or <A>two\nlines</a>.', ['one', 'two\nlines']],
  ['<a></a> <a>1 < 2</a>', ['1 < 2']],
  ['<a class="x">no</a> <b>no</b> <a>unclosed', []],
])('the links of %j', (markup, texts) => expect(linkTexts(markup)).toEqual(texts));
