import { Popover as Radix } from 'radix-ui';
import { useRef, useState, type ReactNode } from 'react';

interface Props {
  /** The button's tooltip and name. */
  label: string;
  face: ReactNode;
  className: string;
  children: (close: () => void) => ReactNode;
}

/** A button that opens a small panel with fields in it, which a menu cannot hold. */
export function Popover({ label, face, className, children }: Props) {
  const [open, setOpen] = useState(false);
  const byPointer = useRef(false);
  return (
    <Radix.Root open={open} onOpenChange={setOpen}>
      <Radix.Trigger
        className={`button ${className}`}
        title={label}
        aria-label={label}
        onPointerDown={() => (byPointer.current = true)}
        onKeyDown={() => (byPointer.current = false)}
      >
        {face}
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          className="menu popover"
          aria-label={label}
          align="end"
          sideOffset={4}
          collisionPadding={8}
          // Focus on the button would swallow the stepping keys.
          onCloseAutoFocus={(event) => byPointer.current && event.preventDefault()}
        >
          {children(() => setOpen(false))}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
