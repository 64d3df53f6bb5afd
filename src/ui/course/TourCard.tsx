import './tour.css';
import { ArrowLeft, ArrowRight, Crosshair, X } from 'lucide-react';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { forVariant } from '../../lessons/lesson';
import { useSession } from '../state/session';
import { t } from '../text/text';
import { followTour, normalOutline, showPage } from './follow';
import { usePageMarks } from './page-marks';
import { Outcome, Prediction } from './Prediction';
import { Prose } from './Prose';
import { stepOf } from './stops';
import {
  answer,
  closeTour,
  firstPage,
  hasQuestionAhead,
  isAsking,
  lastPage,
  nextStop,
  previousStop,
  useTour,
  type Tour,
} from './tour';

/** A tour in a card of its own. */
export function TourCard() {
  const tour = useTour((state) => state.tour);
  if (!tour) return null;
  return (
    <GuideCard title={tour.title} onClose={closeTour}>
      <TourPage tour={tour} />
    </GuideCard>
  );
}

interface CardProps {
  title: string;
  onClose: () => void;
  tools?: ReactNode;
  children: ReactNode;
}

export function GuideCard({ title, onClose, tools, children }: CardProps) {
  return (
    <section className="card guide" aria-label={t.course.guide}>
      <div className="guide-head">
        <h2>
          <Prose text={title} />
        </h2>
        {tools}
        <button className="button small icon bare" title={t.course.close} onClick={onClose}>
          <X />
        </button>
      </div>
      {children}
    </section>
  );
}

export function TourPage({ tour }: { tour: Tour }) {
  const { index, answers } = useTour();
  const outline = useSession(normalOutline);
  const forward = useRef<HTMLButtonElement>(null);
  const body = useRef<HTMLDivElement>(null);
  const stop = tour.stops[index];
  const isLost = useMemo(
    () => Boolean(outline && tour.stops[index] && stepOf(tour, index, outline) === undefined),
    [tour, index, outline],
  );
  const asking = useTour(isAsking);
  const panel = asking || isLost ? undefined : stop?.panel;
  useEffect(followTour, []);
  usePageMarks(panel);
  const isVeiled = useTour(hasQuestionAhead);
  useEffect(() => {
    body.current?.scrollTo(0, 0);
  }, [index, asking]);

  const words = t.course;
  const text = stop
    ? forVariant(stop.text, tour.variant ?? 'java')
    : index < 0
      ? tour.intro
      : tour.takeaway;
  const onward = index < lastPage(tour) ? words.next : (tour.sequel?.label ?? words.finish);
  return (
    <>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- long text scrolls */}
      <div ref={body} className="guide-body" aria-live="polite" aria-atomic tabIndex={0}>
        {isLost && (
          <p className="outcome lost" data-tone="amber">
            {words.lost}
          </p>
        )}
        {stop?.predict && asking ? (
          <Prediction
            question={stop.predict}
            onChoose={(choice) => {
              // The choices go away, and the keyboard's place would go with them.
              forward.current?.focus();
              answer(choice);
            }}
          />
        ) : (
          <>
            {stop?.predict && (
              <Outcome question={stop.predict} choice={answers.get(index) ?? null} />
            )}
            <p className="guide-text">
              {!stop && index >= 0 && <b>{words.takeaway} </b>}
              <Prose text={text ?? ''} />
            </p>
          </>
        )}
        {index < 0 && isVeiled && <small className="muted">{words.veiled}</small>}
        {panel && (
          <button className="link look" title={words.lookAgain} onClick={showPage}>
            <Crosshair />
            {words.look(words.panels[panel])}
          </button>
        )}
      </div>
      <div className="guide-foot">
        <button
          className="button icon"
          title={words.back}
          aria-disabled={index <= firstPage(tour)}
          onClick={previousStop}
        >
          <ArrowLeft />
        </button>
        <span className="muted clip spacer">
          {stop && words.position(index + 1, tour.stops.length)}
        </span>
        <button
          ref={forward}
          className={asking ? 'button onward' : 'button onward guiding'}
          onClick={nextStop}
        >
          {asking ? words.show : index < 0 ? words.begin : onward}
          <ArrowRight />
        </button>
      </div>
    </>
  );
}
