import { typeLabel } from '../model/names';
import { Menu, MenuChoice, MenuLabel, MenuRule } from '../parts/Menu';
import { pickContext, useSession } from '../state/session';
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
  const files = useWorkspace((state) => state.current.files);
  const entry = useSession((session) => session.latest?.entry);
  const { chosen = [], candidates = [] } = entry ?? {};
  if (picked === undefined && candidates.length < 2 && candidates.every((each) => chosen.includes(each)))
    return null;
  const short = (name: string) => (files.some(({ path }) => path === name) ? name : typeLabel(name));
  return (
    <Menu
      className="picker"
      label={t.settings.entry((picked === undefined ? chosen : [picked]).map(short))}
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
  const picked = useSession((session) => session.contextPicked);
  if (contexts.length < 2) return null;
  return (
    <Menu className="picker" label={t.settings.shownContext(shown + 1, contexts.length)}>
      <MenuChoice checked={!picked} onSelect={() => pickContext(undefined)}>
        {t.settings.followContext}
        <small>{t.settings.followContextHint}</small>
      </MenuChoice>
      <MenuRule />
      {contexts.map(({ type, outcome, parent }, context) => (
        <MenuChoice
          key={context}
          checked={picked && context === shown}
          onSelect={() => pickContext(context)}
        >
          {t.settings.context(context + 1, type)}
          <small>
            {t.settings.outcome[outcome]}
            {parent !== null && ` · ${t.settings.childOf(parent + 1)}`}
          </small>
        </MenuChoice>
      ))}
    </Menu>
  );
}
