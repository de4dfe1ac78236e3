import { create } from 'zustand';
import type { Handle } from '../../native-bridge/desktop/model';
import type { Suggestion } from '../../recorder/selectors/candidate';

interface SuggestionState {
  /** Whose they are; 0 until those of the selection are known. */
  handle: Handle;
  suggestion: Suggestion | null;
  problem: string | null;
}

export const NO_SUGGESTION: SuggestionState = { handle: 0, suggestion: null, problem: null };

/** The selectors of the selection. */
export const useSuggestion = create<SuggestionState>(() => NO_SUGGESTION);
