import { Component, type ReactNode } from 'react';
import { messageOf } from '../../recorder/message-of';
import { Button } from './Button';
import { EmptyState } from './EmptyState';

interface State {
  failure: string | null;
}

/** Keeps a fault in one pane from blanking the page, and the script with it. */
export class Contained extends Component<{ children: ReactNode }, State> {
  override state: State = { failure: null };

  static getDerivedStateFromError(error: unknown): State {
    return { failure: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.failure === null) return this.props.children;
    return (
      <EmptyState title="This pane failed">
        <p>{this.state.failure}</p>
        <Button onClick={() => this.setState({ failure: null })}>Show it again</Button>
      </EmptyState>
    );
  }
}
