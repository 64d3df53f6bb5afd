import { Check, ChevronDown } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import { useRef, type ReactNode } from 'react';

interface MenuProps {
  /** The button's text. With an icon instead, it is only the tooltip. */
  label: string;
  icon?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Menu({ label, icon, className = '', children }: MenuProps) {
  const byPointer = useRef(false);
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger
        className={`button ${className}`}
        title={label}
        onPointerDown={() => (byPointer.current = true)}
        onKeyDown={() => (byPointer.current = false)}
      >
        {icon ?? (
          <>
            <span className="clip">{label}</span>
            <ChevronDown />
          </>
        )}
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="menu"
          align="start"
          sideOffset={4}
          collisionPadding={8}
          // Focus on the button would swallow the stepping keys, or take it from a field the item opened.
          onCloseAutoFocus={(event) => {
            if (byPointer.current || document.activeElement !== document.body)
              event.preventDefault();
          }}
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

interface ItemProps {
  onSelect: () => void;
  children: ReactNode;
}

export function MenuItem(props: ItemProps & { disabled?: boolean }) {
  return <DropdownMenu.Item className="menu-item" {...props} />;
}

export function MenuChoice({ children, ...props }: ItemProps & { checked: boolean }) {
  return (
    <DropdownMenu.CheckboxItem className="menu-item" {...props}>
      {props.checked && <Check />}
      {children}
    </DropdownMenu.CheckboxItem>
  );
}

export function MenuLabel({ children }: { children: ReactNode }) {
  return <DropdownMenu.Label className="menu-label">{children}</DropdownMenu.Label>;
}

export function MenuRule() {
  return <DropdownMenu.Separator className="menu-rule" />;
}
