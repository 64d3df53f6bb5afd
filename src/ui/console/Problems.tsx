import { CircleX, Copy, Info, TriangleAlert } from 'lucide-react';
import { useState } from 'react';
import type { Finding, Fix } from '../../diagnose/finding';
import type { ErrorInfo } from '../../run/result';
import { placeName } from '../parts/SourceLink';
import { editFile } from '../state/files';
import { notify } from '../state/notice';
import { unresolvedProperty } from '../state/properties';
import { goTo, revealSource, useSession } from '../state/session';
import { changeSettings, useWorkspace } from '../state/workspace';
import { t } from '../text/text';
import { PropertyField } from './PropertyField';

const LOOKS = {
  error: ['red', CircleX],
  warning: ['amber', TriangleAlert],
  info: ['blue', Info],
} as const;

export function Problems() {
  const problems = useSession((session) => session.problems);
  const report = useSession((session) => session.latest);
  if (problems.length === 0)
    return <p className="empty">{report ? t.console.noProblems : t.run.nothing}</p>;
  const missing = report?.failure?.missingBean;
  const key = unresolvedProperty(report);
  return (
    <ul className="messages">
      {problems.map((problem, index) => (
        <li key={index}>
          <Problem problem={problem} />
          {index === 0 && key !== undefined && (
            <div className="actions">
              <PropertyField key={key} name={key} />
            </div>
          )}
          {index === 0 && missing !== undefined && (
            <div className="actions">
              <button className="button small" onClick={() => assumeBean(missing)}>
                {t.console.assumeBean}
              </button>
            </div>
          )}
        </li>
      ))}
      {report && report.errors.length > 0 && <ExceptionChain errors={report.errors} />}
    </ul>
  );
}

function Problem({ problem: { severity, message, at, step, fixes } }: { problem: Finding }) {
  // A fix's offsets are for the text that was run.
  const outdated = useSession((session) => session.running);
  const [tone, Icon] = LOOKS[severity];
  function show() {
    if (step !== undefined && !useSession.getState().stale) goTo(step);
    revealSource(at);
  }
  return (
    <>
      <button className="message" data-tone={tone} onClick={show}>
        <Icon aria-label={t.console.severity[severity]} />
        <span>
          {message} {at && <span className="link">{placeName(at)}</span>}
        </span>
      </button>
      {fixes.length > 0 && (
        <div className="actions">
          {fixes.map((fix) => (
            <button
              key={fix.title}
              className="button small"
              disabled={outdated}
              onClick={() => applyFix(fix)}
            >
              {fix.title}
            </button>
          ))}
        </div>
      )}
    </>
  );
}

function ExceptionChain({ errors }: { errors: ErrorInfo[] }) {
  const [copied, setCopied] = useState<string>();
  const text = errors.map((error) => error.text).join('\nCaused by: ');
  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(text);
    } catch {
      notify({ message: t.console.copyFailed });
    }
  }
  return (
    <li className="exception">
      <header>
        <h3>{t.console.exception}</h3>
        <button className="button small" onClick={() => void copy()}>
          <Copy />
          {copied === text ? t.console.copied : t.console.copy}
        </button>
      </header>
      <pre>{text}</pre>
    </li>
  );
}

function assumeBean(name: string): void {
  const { assumedBeans = [] } = useWorkspace.getState().current.settings;
  changeSettings({ assumedBeans: [...new Set([...assumedBeans, name])] });
  useSession.setState({ consoleTab: 'assumptions' });
}

function applyFix({ edits }: Fix): void {
  for (const { file, start, end, text } of edits.toSorted((a, b) => b.start - a.start)) {
    const old = useWorkspace.getState().current.files.find(({ path }) => path === file)?.text;
    if (old !== undefined) editFile(file, old.slice(0, start) + text + old.slice(end));
  }
}
