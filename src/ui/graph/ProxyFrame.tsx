import './proxy.css';
import { CornerDownLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ObjectId } from '../../trace/views';
import { adviceOf, callAt, type CallStep } from '../model/proxies';
import { selectBean, useSession } from '../state/session';
import { t } from '../text/text';
import { MOST_ADVICE } from './size';

interface Props {
  proxy: ObjectId | undefined;
  context: number;
  /** The name under which the proxy is handed out. */
  bean: string;
  children: ReactNode;
}

/** Draws a proxy, once there is one, around what it stands for. */
export function ProxyFrame({ proxy, context, bean, children }: Props) {
  const run = useSession(({ outline }) => outline?.run);
  const call = useSession(({ outline, cursor }) =>
    outline && proxy !== undefined ? callAt(outline.run, proxy, cursor) : undefined,
  );
  const object = run?.view(proxy);
  if (!run || !object?.proxy) return children;
  const names = adviceOf(run, proxy!).map(({ name }) => name);
  return (
    <div className="proxy" data-proxy={bean} data-call={call?.kind}>
      <button
        className="proxy-head"
        title={[t.proxy.explain(object.proxy), ...names].join('\n')}
        onClick={() => selectBean(bean, context)}
      >
        <span className="proxy-kind">
          <b>{t.proxy.kind(object.proxy)}</b> {object.label !== undefined && `#${object.label}`}
          {call && call.kind !== 'selfCall' && <code className="clip">▸ {call.method}</code>}
        </span>
        {names.length > 0 && <Chain names={names} call={call} />}
      </button>
      {children}
      {call?.kind === 'selfCall' && (
        <span className="self-call">
          <CornerDownLeft />
          {t.proxy.selfCall(call.method)}
        </span>
      )}
    </div>
  );
}

function Chain({ names, call }: { names: string[]; call: CallStep | undefined }) {
  const running = call?.kind === 'advice' ? call.advice : undefined;
  const skipped = call?.kind === 'selfCall' ? call.skipped : [];
  const first = Math.max(names.indexOf(running ?? skipped[0] ?? '') - MOST_ADVICE + 1, 0);
  const shown = names.slice(first, first + MOST_ADVICE);
  const after = names.length - first - shown.length;
  return (
    <span className="advice-chain">
      {first > 0 && <small>+{first}</small>}
      {shown.map((name, index) => (
        <span
          key={index}
          className="advice clip"
          data-state={name === running ? 'running' : skipped.includes(name) ? 'skipped' : 'idle'}
        >
          {name}
        </span>
      ))}
      {after > 0 && <small>+{after}</small>}
    </span>
  );
}
