import { focusedBean, type Session } from '../state/session';
import { findNode, type BeanGraph } from './model';
import type { Scene } from './scene';

/** The node of the selected bean, or else of the step's. */
export function focusedNode(session: Session, graph: BeanGraph): number | undefined {
  const name = focusedBean(session);
  return name === undefined ? undefined : findNode(graph, { context: session.context, name });
}

/** The node of the scene that is that bean, or holds it. */
export function focusedSeat(session: Session, scene: Scene): number | undefined {
  return scene.seats.get(focusedNode(session, scene.graph) ?? -1);
}
