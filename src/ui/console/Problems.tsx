import './problems.css';
import { Copy } from 'lucide-react';
import { useState } from 'react';
import type { Finding, Report } from '../../diagnose/finding';
import type { ErrorInfo } from '../../run/result';
import { groupBy } from '../model/collections';
import { notify } from '../state/notice';
import { problemKey } from '../state/problems';
import { unresolvedProperty } from '../state/properties';
import { useSession } from '../state/session';
import { changeSettings, useWorkspace } from '../state/workspace';
import { t } from '../text/text';
import { Problem } from './Problem';
import { PropertyField } from './PropertyField';

function sectionOf({ severity, isBeyond, rule }: Finding) {
  if (rule === 'limit') return 'error';
  return severity === 'error' && isBeyond ? 'beyond' : severity;
}

export function Problems() {
  const problems = useSession((session) => session.problems);
  const report = useSession((session) => session.latest);
  if (problems.length === 0)
    return <p className="empty">{report ? t.console.noProblems : t.run.nothing}</p>;
  const sections = groupBy(problems, sectionOf);
  const [cause, ...errors] = sections.get('error') ?? [];
  const titled = (title: string) => (sections.size > 1 ? title : undefined);
  return (
    // Another first problem is another list, which starts at its top.
    <ul key={problemKey(problems[0]!)} className="messages" ref={scrollToTop}>
      {cause && <Problem problem={cause}>{report && <WaysOut report={report} />}</Problem>}
      <Section problems={errors} />
      {report && report.errors.length > 0 && <ExceptionChain errors={report.errors} />}
      <Section
        problems={sections.get('beyond')}
        title={t.problems.beyond}
        hint={t.problems.beyondHint}
      />
      <Section problems={sections.get('warning')} title={titled(t.problems.warnings)} />
      <Section problems={sections.get('info')} title={titled(t.problems.notes)} />
    </ul>
  );
}

function scrollToTop(list: HTMLElement | null): void {
  list?.closest('.card-body')?.scrollTo(0, 0);
}

interface SectionProps {
  problems: Finding[] | undefined;
  title?: string | undefined;
  hint?: string;
}

function Section({ problems = [], title, hint }: SectionProps) {
  return (
    <>
      {title && problems.length > 0 && (
        <li className="problems-heading">
          <h3>{title}</h3>
          {hint && <p>{hint}</p>}
        </li>
      )}
      {problems.map((problem, index) => (
        <Problem key={index} problem={problem} />
      ))}
    </>
  );
}

/** For a failure that may only be due to what was not pasted. */
function WaysOut({ report }: { report: Report }) {
  const missing = report.failure?.missingBean;
  const key = unresolvedProperty(report);
  return (
    <>
      {key !== undefined && <PropertyField key={key} name={key} />}
      {missing !== undefined && (
        <p>
          <button className="button small" onClick={() => assumeBean(missing)}>
            {t.console.assumeBean}
          </button>
        </p>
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
