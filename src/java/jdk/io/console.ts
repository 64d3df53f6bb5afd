import { perRun } from '../../../reflect/runtime';
import { scheduler } from '../../../reflect/threads/scheduler';
import { atExit } from '../../../reflect/threads/exit';
import { OutputStream } from './output-streams';

/** Standard output or error. The trace takes whole lines. */
export class ConsoleStream extends OutputStream {
  private readonly decoder = new TextDecoder();
  private partial = '';
  private endsAtExit = false;

  constructor(private readonly stream: 'out' | 'err') {
    super();
  }

  override putBytes(bytes: readonly number[]): void {
    this.putText(this.decoder.decode(Uint8Array.from(bytes), { stream: true }));
  }

  putText(text: string): void {
    const lines = text.split('\n');
    lines[0] = this.partial + lines[0]!;
    this.partial = lines.pop()!;
    for (const line of lines) scheduler().output(line.replace(/\r$/, ''), this.stream);
    if (this.partial === '' || this.endsAtExit) return;
    this.endsAtExit = true;
    atExit().push(() => this.endLine());
  }

  endLine(): void {
    this.endsAtExit = false;
    if (this.partial !== '') this.putText('\n');
  }
}

export const consoleStreams = perRun(() => ({
  out: new ConsoleStream('out'),
  err: new ConsoleStream('err'),
}));
