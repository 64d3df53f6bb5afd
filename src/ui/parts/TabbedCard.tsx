import { Tabs } from 'radix-ui';
import type { ReactNode } from 'react';
import { Boundary } from './Boundary';

interface Props<Id extends string> {
  title: string;
  tabs: { id: Id; label: ReactNode }[];
  active: Id;
  onChange: (id: Id) => void;
  /** Stands at the right of the tabs. */
  tools?: ReactNode;
  children: ReactNode;
}

export function TabbedCard<Id extends string>({
  title,
  tabs,
  active,
  onChange,
  tools,
  children,
}: Props<Id>) {
  return (
    <Tabs.Root asChild value={active} onValueChange={(id) => onChange(id as Id)}>
      <section className="card" data-panel={active} aria-label={title}>
        <div className="card-head">
          <Tabs.List className="tabs" aria-label={title}>
            {tabs.map(({ id, label }) => (
              <Tabs.Trigger key={id} value={id} className="tab">
                {label}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          <span className="spacer" />
          {tools}
        </div>
        <Tabs.Content className="card-body" value={active} tabIndex={-1}>
          <Boundary key={active}>{children}</Boundary>
        </Tabs.Content>
      </section>
    </Tabs.Root>
  );
}
