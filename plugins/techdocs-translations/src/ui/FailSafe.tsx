import { Component, ReactNode, Suspense } from 'react';
import { logOnce } from './log';

/** Renders nothing while its children load, or once they have failed, so the page around them stays as it is. */
export class FailSafe extends Component<
  { children: ReactNode },
  { failed: boolean }
> {
  static getDerivedStateFromError() {
    return { failed: true };
  }

  state = { failed: false };

  componentDidCatch(error: Error) {
    logOnce(`Turned off on this page after an error: ${error}`);
  }

  render() {
    return this.state.failed ? null : (
      <Suspense fallback={null}>{this.props.children}</Suspense>
    );
  }
}
