import { Component, type ReactNode } from 'react';
import { useSession } from '../state/session';
import { t } from '../text/text';
import { InLanguage } from './InLanguage';

interface Props {
  /** It stays mounted when the language changes, which keeps drafts and undo history. */
  holdsTyping?: boolean;
  children: ReactNode;
}

/** Keeps one panel's fault from blanking the page. The next step or run draws it again. */
export class Boundary extends Component<Props, { error?: string | undefined }> {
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
    const { holdsTyping, children } = this.props;
    if (this.state.error === undefined)
      return holdsTyping ? children : <InLanguage>{children}</InLanguage>;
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
