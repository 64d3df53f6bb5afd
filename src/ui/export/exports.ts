// What the Export items of the menu do.
import { graphOf } from '../graph/graph-of';
import { requestFor } from '../graph/layout-request';
import { layOut } from '../graph/use-layout';
import { batchFor, lastRoom } from '../graph/use-room';
import { defaultView, sceneFor, suits } from '../graph/view';
import { useGraphView } from '../graph/view-state';
import { chainOf } from '../model/chain';
import { download, fileName } from '../state/download';
import { notify } from '../state/notice';
import { markedProblem } from '../state/problems';
import { useSession } from '../state/session';
import { useWorkspace } from '../state/workspace';
import { t } from '../text/text';
import { toMermaid } from './mermaid';
import type { Palette } from './palette';
import { pictureOf } from './picture';
import { toPng } from './png';
import { toSvg, type Svg } from './svg';
import { toTraceJson } from './trace-json';

export type ExportKind = keyof typeof EXPORTS;

const palette: Palette = (name) =>
  getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();

/** Read once, since the user may step on while the picture is being made. */
function snapshot() {
  const session = useSession.getState();
  const { outline, cursor, aside } = session;
  if (!outline) throw new Error(t.run.nothing);
  const name = useWorkspace.getState().current.title;
  const title = aside ? `${name} (${aside.title})` : name;
  return { ...session, outline, title, step: outline.countBefore(cursor + 1) || 1 };
}

type Snapshot = ReturnType<typeof snapshot>;

function graphShown(now: Snapshot) {
  const { run, detail, stops } = now.outline;
  const root = run.lineage(now.context).at(-1)!;
  const graph = graphOf(run, root, detail.internals, chainOf(markedProblem(now)));
  const { history } = useGraphView.getState();
  const view = history.findLast((each) => suits(graph, each)) ?? defaultView(graph);
  const scene = sceneFor(graph, view, batchFor(lastRoom()));
  if (scene.nodes.length === 0) throw new Error(t.graph.empty);
  const title = `${now.title} · ${t.transport.position(now.step, stops.length)}`;
  return { scene, picture: pictureOf(title, scene, now) };
}

async function svgOf(now: Snapshot): Promise<Svg> {
  const { scene, picture } = graphShown(now);
  const request = requestFor(now.outline.run, scene, lastRoom());
  const layout = await layOut(request);
  if (!layout) throw new Error(t.graph.layoutFailed);
  return toSvg(picture, request.nodes, layout, palette);
}

const mermaidOf = (now: Snapshot) => toMermaid(graphShown(now).picture, palette);

function saveGraph({ title, step }: Snapshot, extension: string, content: BlobPart, type: string) {
  download(`${fileName(title)}-${step}.${extension}`, new Blob([content], { type }));
}

const EXPORTS = {
  svg: async (now: Snapshot) => saveGraph(now, 'svg', (await svgOf(now)).markup, 'image/svg+xml'),
  png: async (now: Snapshot) => saveGraph(now, 'png', await toPng(await svgOf(now)), 'image/png'),
  mermaid: (now: Snapshot) => saveGraph(now, 'mmd', mermaidOf(now), 'text/vnd.mermaid'),
  async copyMermaid(now: Snapshot) {
    const text = mermaidOf(now);
    try {
      await navigator.clipboard.writeText(text);
      notify({ message: t.present.exports.copied });
    } catch {
      const action = { label: t.present.exports.download, run: () => EXPORTS.mermaid(now) };
      notify({ message: t.present.exports.notCopied, action });
    }
  },
  trace({ title, outline, cursor }: Snapshot) {
    const json = toTraceJson(title, outline.run.report, cursor);
    download(`${fileName(title)}.trace.json`, new Blob([json], { type: 'application/json' }));
  },
};

export async function exportAs(kind: ExportKind): Promise<void> {
  await EXPORTS[kind](snapshot());
}
