import { colourLine } from '../../../recorder/language/services/colouring';
import type { monaco } from '../../shell/editor/monaco';

function lineState(): monaco.languages.IState {
  const state = {
    clone: () => state,
    equals: (other: unknown) => other === state,
  } as monaco.languages.IState;
  return state;
}

const IN_CODE = lineState();
const IN_COMMENT = lineState();

export const tokensProvider: monaco.languages.TokensProvider = {
  getInitialState: () => IN_CODE,
  tokenize(line, state) {
    const { tokens, endsInComment } = colourLine(line, state === IN_COMMENT);
    // A token of Monaco's runs to the start of the next, so the gaps need tokens of their own.
    const starts = new Map<number, string>([[0, 'plain']]);
    for (const { start, end, kind } of tokens) {
      starts.set(start, kind);
      if (end < line.length) starts.set(end, 'plain');
    }
    return {
      tokens: [...starts].map(([startIndex, scopes]) => ({ startIndex, scopes })),
      endState: endsInComment ? IN_COMMENT : IN_CODE,
    };
  },
};
