import { Menu, MenuChoice, MenuLabel } from '../parts/Menu';
import { useSession } from '../state/session';
import { changeSettings, useWorkspace } from '../state/workspace';
import { t } from '../text/text';

export function ProfilePicker() {
  const active = useWorkspace((state) => state.current.settings.profiles) ?? [];
  const mentioned = useSession((session) => session.outline?.run.report.profiles) ?? [];
  const profiles = [...new Set([...mentioned, ...active])];
  const toggle = (profile: string) =>
    changeSettings({
      profiles: active.includes(profile)
        ? active.filter((each) => each !== profile)
        : [...active, profile],
    });
  return (
    <Menu className="picker" label={t.settings.profiles(active)}>
      {profiles.length === 0 && <MenuLabel>{t.settings.noProfiles}</MenuLabel>}
      {profiles.map((profile) => (
        <MenuChoice
          key={profile}
          checked={active.includes(profile)}
          onSelect={() => toggle(profile)}
        >
          {profile}
        </MenuChoice>
      ))}
    </Menu>
  );
}

export function EntryPicker() {
  const picked = useWorkspace((state) => state.current.settings.entry);
  const entry = useSession((session) => session.latest?.entry);
  const candidates = [...new Set([...(entry?.chosen ?? []), ...(entry?.candidates ?? [])])];
  if (candidates.length < 2 && picked === undefined) return null;
  return (
    <Menu
      className="picker"
      label={t.settings.entry(picked === undefined ? (entry?.chosen ?? []) : [picked])}
    >
      <MenuChoice
        checked={picked === undefined}
        onSelect={() => changeSettings({ entry: undefined })}
      >
        {t.settings.automatic}
      </MenuChoice>
      {candidates.map((candidate) => (
        <MenuChoice
          key={candidate}
          checked={candidate === picked}
          onSelect={() => changeSettings({ entry: candidate })}
        >
          {candidate}
        </MenuChoice>
      ))}
    </Menu>
  );
}

export function ContextPicker() {
  const contexts = useSession((session) => session.outline?.run.report.trace.contexts) ?? [];
  const shown = useSession((session) => session.context);
  if (contexts.length < 2) return null;
  return (
    <Menu className="picker" label={t.settings.context(shown + 1, contexts[shown]?.type ?? '')}>
      {contexts.map(({ type, outcome }, context) => (
        <MenuChoice
          key={context}
          checked={context === shown}
          onSelect={() => useSession.setState({ context, selected: undefined })}
        >
          {t.settings.context(context + 1, type)}
          <small>{t.settings.outcome[outcome]}</small>
        </MenuChoice>
      ))}
    </Menu>
  );
}
