import { CircleX, Info, TriangleAlert } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import type { Finding } from '../../diagnose/finding';
import { scrollWithin } from '../parts/manners';
import { placeName } from '../parts/SourceLink';
import { problemKey, showProblem } from '../state/problems';
import { useSession } from '../state/session';
import { t } from '../text/text';
import { phrase, sentenceOf } from '../text/words';
import { OtherOrder } from '../whatif/OtherOrder';
import { Chain } from './Chain';
import { Fixes } from './Fixes';

const LOOKS = {
  error: ['red', CircleX],
  warning: ['amber', TriangleAlert],
  info: ['blue', Info],
} as const;

/** `children` are ways out other than fixes. */
export function Problem({ problem, children }: { problem: Finding; children?: ReactNode }) {
  const { severity, at, details = [] } = problem;
  const [tone, Icon] = LOOKS[severity];
  const key = problemKey(problem);
  const pick = useSession(({ picked }) => (picked?.key === key ? picked : undefined));
  const item = useRef<HTMLLIElement>(null);
  useEffect(() => {
    // One that was clicked here stays under the pointer.
    if (pick && !item.current?.contains(document.activeElement))
      scrollWithin('.card-body', item.current, 'y');
  }, [pick]);
  return (
    <li
      ref={item}
      className="problem"
      data-tone={tone}
      data-rule={problem.rule}
      aria-current={pick !== undefined}
    >
      <button className="message" onClick={() => showProblem(problem)}>
        <Icon aria-label={t.console.severity[severity]} />
        <span>
          {sentenceOf(problem)} {at && <span className="link">{placeName(at)}</span>}
        </span>
      </button>
      <div className="problem-body">
        <Fixes problem={problem} />
        <OtherOrder problem={problem} />
        {children}
        {details.map((detail, index) => (
          <p key={index} className="detail">
            {phrase(detail)}
          </p>
        ))}
        <Chain problem={problem} />
      </div>
    </li>
  );
}
