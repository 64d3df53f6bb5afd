import { createContext, useContext } from 'react';
import type { SceneGroup } from './scene';
import type { BeanRef, View } from './view';
import { showAround, showView } from './view-state';

/** What a click on a node does, which depends on the view. */
export interface Actions {
  open: (group: SceneGroup) => void;
  showMore: (bean: BeanRef) => void;
}

export function actionsIn(view: View): Actions {
  const grows = view.kind === 'around' || view.kind === 'failure';
  return {
    open({ group, opens = [] }) {
      if (grows) showView({ ...view, unfolded: [...(view.unfolded ?? []), group.id] });
      else if (view.kind === 'groups') showView({ ...view, open: opens });
    },
    showMore(bean) {
      if (grows) showView({ ...view, expanded: [...(view.expanded ?? []), bean] });
      else showAround(bean);
    },
  };
}

export const ActionsContext = createContext(actionsIn({ kind: 'all' }));

export const useActions = () => useContext(ActionsContext);
