import { fileName } from '../editor/tree-rows';
import { typeLabel } from '../model/names';
import { Menu, MenuChoice, MenuRule } from '../parts/Menu';
import { pickContext, useSession } from '../state/session';
import { changeSettings, useWorkspace } from '../state/workspace';
import { t } from '../text/text';
import { SearchPicker, type Choice } from './SearchPicker';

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
  const choiceOf = (label: string): Choice => ({
    label,
    checked: active.includes(label),
    choose: () => toggle(label),
  });
  return (
    <SearchPicker
      label={t.settings.profiles(active)}
      placeholder={t.pickers.findProfile}
      empty={t.settings.noProfiles}
      choices={profiles.map(choiceOf)}
      invent={(text) => ({ ...choiceOf(text), hint: t.pickers.addProfile })}
    />
  );
}

export function EntryPicker() {
  const picked = useWorkspace((state) => state.current.settings.entry);
  const files = useWorkspace((state) => state.current.files);
  const entry = useSession((session) => session.latest?.entry);
  const { chosen = [], candidates = [] } = entry ?? {};
  if (
    picked === undefined &&
    candidates.length < 2 &&
    candidates.every((each) => chosen.includes(each))
  )
    return null;
  const paths = new Set(files.map(({ path }) => path));
  const short = (name: string) => (paths.has(name) ? fileName(name) : typeLabel(name));
  const automatic: Choice = {
    label: t.settings.automatic,
    checked: picked === undefined,
    choose: () => changeSettings({ entry: undefined }),
  };
  const choiceOf = (name: string): Choice => ({
    label: short(name),
    hint: short(name) === name ? undefined : name,
    checked: name === picked,
    choose: () => changeSettings({ entry: name }),
  });
  return (
    <SearchPicker
      label={t.settings.entry((picked === undefined ? chosen : [picked]).map(short))}
      placeholder={t.pickers.findEntry}
      choices={[automatic, ...candidates.map(choiceOf)]}
    />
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
