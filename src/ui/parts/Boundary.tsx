import { Component, type ReactNode } from 'react';
import { useSession } from '../state/session';
import { t } from '../text/text';

/** Keeps one panel's fault from blanking the page. The next step or run draws it again. */
export class Boundary extends Component<{ children: ReactNode }, { error?: string | undefined }> {
  override state: { error?: string | undefined } = {};
  private unsubscribe: (() => void) | undefined;
  private readonly retry = () => {
    if (this.state.error !== undefined) this.setState({ error: undefined });
  };

  static getDerivedStateFromError(error: unknown) {
    return { error: String(error) };
  }

  override componentDidMount() {
    this.unsubscribe = useSession.subscribe(this.retry);
  }

  override componentWillUnmount() {
    this.unsubscribe?.();
  }

  override render() {
    if (this.state.error === undefined) return this.props.children;
    return (
      <p className="empty" role="alert">
        {t.broken.title} <code>{this.state.error}</code>{' '}
        <button className="link" onClick={this.retry}>
          {t.broken.retry}
        </button>
      </p>
    );
  }
}
