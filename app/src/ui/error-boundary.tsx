import { Component, type ReactNode } from 'react';
import { Button } from './button.tsx';
import { EmptyState } from './empty-state.tsx';

/** Keeps an error in one panel from taking down the page and the open work. */
export class ErrorBoundary extends Component<{ readonly children: ReactNode }, { readonly message?: string }> {
  override state: { readonly message?: string } = {};

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: error instanceof Error ? error.message : String(error) };
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    return (
      <EmptyState title="This part of the page failed" tone="error">
        <p>{this.state.message}</p>
        <Button variant="link" onPress={() => this.setState({ message: undefined })}>
          Try again
        </Button>
      </EmptyState>
    );
  }
}
