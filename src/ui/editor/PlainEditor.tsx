import { useEffect, useRef, useState } from 'react';
import { mayTakeFocus } from '../parts/manners';
import { editFile } from '../state/files';
import { useMode } from '../state/mode';
import { t } from '../text/text';
import type { EditorProps } from './editor-props';

const LINE_HEIGHT = 19;

/** A text area with line numbers and the lit line, for as long as Monaco is not here. */
export function PlainEditor({ file, lit, problems, reveal, caret }: EditorProps) {
  const area = useRef<HTMLTextAreaElement>(null);
  const { scale, locked } = useMode();
  const [scrollTop, setScrollTop] = useState(0);
  const numbers = file.text
    .split('\n')
    .map((_, index) => index + 1)
    .join('\n');
  const errorLine = problems.find(({ severity }) => severity === 'error')?.at?.line;

  useEffect(() => {
    const element = area.current;
    if (!element || !reveal) return;
    const top = reveal.at.line * LINE_HEIGHT - element.scrollTop;
    if (top < LINE_HEIGHT || top > element.clientHeight - LINE_HEIGHT)
      element.scrollTop += top - element.clientHeight / 2;
  }, [reveal]);

  const wantsFocus = caret !== undefined;
  useEffect(() => {
    if (wantsFocus && mayTakeFocus()) area.current?.focus();
  }, [wantsFocus]);

  const band = (line: number) => ({ top: (line - 1) * LINE_HEIGHT, height: LINE_HEIGHT });
  return (
    <div className="plain-editor" style={{ lineHeight: `${LINE_HEIGHT}px`, zoom: scale }}>
      <div className="backdrop" aria-hidden style={{ translate: `0 ${-scrollTop}px` }}>
        {errorLine !== undefined && <div className="lit-line failed" style={band(errorLine)} />}
        {lit && (
          <div className={lit.failed ? 'lit-line failed' : 'lit-line'} style={band(lit.line)} />
        )}
        <pre>{numbers}</pre>
      </div>
      <textarea
        key={file.path}
        ref={area}
        aria-label={t.editor.text(file.path)}
        placeholder={t.editor.placeholder(file.path)}
        value={file.text}
        wrap="off"
        spellCheck={false}
        readOnly={locked}
        onChange={(event) => editFile(file.path, event.target.value)}
        onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
        onKeyDown={(event) => event.key === 'Escape' && event.currentTarget.blur()}
      />
    </div>
  );
}
