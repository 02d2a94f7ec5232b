import { Component, PropsWithChildren, Suspense } from 'react';
import { useLocation } from 'react-router-dom';
import { logOnce } from '../ui/log';

type Props = PropsWithChildren<{ page: string }>;

class Boundary extends Component<Props, { hasFailed: boolean }> {
  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  state = { hasFailed: false };

  componentDidUpdate(before: Props, { hasFailed }: { hasFailed: boolean }) {
    // eslint-disable-next-line react/no-did-update-set-state -- it ends with the failure
    if (hasFailed && before.page !== this.props.page)
      this.setState({ hasFailed: false });
  }

  componentDidCatch(error: Error) {
    logOnce(`Turned off on this page after an error: ${error}`);
  }

  render() {
    return !this.state.hasFailed && <Suspense>{this.props.children}</Suspense>;
  }
}

/** Renders nothing while its children load, or once they have failed, so the page around them stays as it is. The next page tries them again. */
export function FailSafe({ children }: PropsWithChildren) {
  return <Boundary page={useLocation().pathname}>{children}</Boundary>;
}
