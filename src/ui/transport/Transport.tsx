import './transport.css';
import {
  ArrowLeft,
  ArrowRight,
  ChevronFirst,
  ChevronLast,
  CornerLeftUp,
  Pause,
  Play,
  RedoDot,
} from 'lucide-react';
import { useEffect } from 'react';
import { Menu, MenuChoice, MenuLabel } from '../parts/Menu';
import { goTo, move, togglePlay, useSession } from '../state/session';
import { t } from '../text/text';
import { SPEEDS } from './keys';
import { PhaseRail } from './PhaseRail';

const MS_PER_STEP = 1400;

export function Transport() {
  const outline = useSession((session) => session.outline);
  const cursor = useSession((session) => session.cursor);
  const playing = useSession((session) => session.playing);
  const speed = useSession((session) => session.speed);

  useEffect(() => {
    if (!playing || !outline) return undefined;
    const next = outline.forward(cursor);
    const timer = setTimeout(() => goTo(next, next < outline.last), MS_PER_STEP / speed);
    return () => clearTimeout(timer);
  }, [playing, outline, cursor, speed]);

  const atStart = !outline || cursor <= outline.first;
  const atEnd = !outline || cursor >= outline.last;
  const words = t.transport;
  return (
    <nav className="transport" aria-label={words.title}>
      <button
        className="button icon"
        aria-label={words.start}
        title={`${t.keys.start} (Home)`}
        aria-disabled={atStart}
        onClick={() => move('start')}
      >
        <ChevronFirst />
      </button>
      <button
        className="button icon"
        aria-label={words.back}
        title={`${t.keys.back} (←)`}
        aria-disabled={atStart}
        onClick={() => move('back')}
      >
        <ArrowLeft />
      </button>
      <button
        className="button primary"
        title={`${t.keys.forward} (→)`}
        aria-disabled={atEnd}
        onClick={() => move('forward')}
      >
        {words.forward}
        <ArrowRight />
      </button>
      <button
        className="button"
        title={`${t.keys.over} (↓)`}
        aria-disabled={atEnd}
        onClick={() => move('over')}
      >
        <RedoDot />
        <span className="named">{words.over}</span>
      </button>
      <button
        className="button"
        title={`${t.keys.out} (↑)`}
        aria-disabled={atEnd}
        onClick={() => move('out')}
      >
        <CornerLeftUp />
        <span className="named">{words.out}</span>
      </button>
      <button
        className="button icon"
        aria-label={words.end}
        title={`${t.keys.end} (End)`}
        aria-disabled={atEnd}
        onClick={() => move('end')}
      >
        <ChevronLast />
      </button>
      <button
        className="button play"
        title={`${t.keys.play} (Space)`}
        aria-disabled={!outline}
        onClick={togglePlay}
      >
        {playing ? <Pause /> : <Play />}
        <span className="named">{playing ? words.pause : words.play}</span>
      </button>
      <Menu className="bare speed" label={`${speed}×`}>
        <MenuLabel>{words.speed}</MenuLabel>
        {SPEEDS.map((each) => (
          <MenuChoice
            key={each}
            checked={each === speed}
            onSelect={() => useSession.setState({ speed: each })}
          >
            {each}×
          </MenuChoice>
        ))}
      </Menu>
      {outline && (
        <>
          <PhaseRail outline={outline} cursor={cursor} />
          <span className="position of-run">
            {words.position(outline.countBefore(cursor + 1) || 1, outline.stops.length)}
          </span>
        </>
      )}
    </nav>
  );
}
