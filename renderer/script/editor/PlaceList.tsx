import type { ReactNode } from 'react';
import { GridList, GridListItem, ListLayout, Virtualizer } from 'react-aria-components';
import type { Span } from '../../../recorder/language/syntax';
import { scriptEditor } from '../../shell/editor/script-editor';

const LAYOUT = { estimatedRowHeight: 22, padding: 2 };

interface Props {
  label: string;
  /** `text` is what typing in the list searches. */
  places: { span: Span; text: string; content: ReactNode }[];
  /** How many there are, when `places` holds only the first. */
  total: number;
  /** The index of the place that holds the caret. */
  current?: number;
}

/** Rows that lead to their place in the script, by a click or by the arrow keys and Enter. */
export function PlaceList({ label, places, total, current }: Props): ReactNode {
  return (
    <>
      <Virtualizer layout={ListLayout} layoutOptions={LAYOUT}>
        <GridList aria-label={label} className="place-list">
          {places.map(({ span, text, content }, index) => (
            <GridListItem
              key={index}
              id={index}
              textValue={text}
              className={`place ${index === current ? 'current' : ''}`}
              // Afterwards, or the list would take the focus back.
              onAction={() => setTimeout(() => scriptEditor.revealLine(span.line, span.column))}
            >
              {content}
              <span className="place-line">line {span.line}</span>
            </GridListItem>
          ))}
        </GridList>
      </Virtualizer>
      {total > places.length && <p className="place muted">{total - places.length} more are not listed.</p>}
    </>
  );
}
