import { ChevronRight16Regular } from "@fluentui/react-icons";
import { useState, type ReactNode } from "react";

interface Props {
  title: ReactNode;
  /** Unfolds it, now or whenever this turns true. The user may still fold it. */
  reveal?: boolean;
  children: ReactNode;
}

/** A part that stays folded away, and is not rendered, until it is wanted. */
export function Fold({ title, reveal = false, children }: Props) {
  const [open, setOpen] = useState(reveal);
  const [revealed, setRevealed] = useState(reveal);
  if (reveal !== revealed) {
    setRevealed(reveal);
    if (reveal) setOpen(true);
  }
  return (
    <div className="fold">
      <button type="button" className="fold-title" aria-expanded={open} onClick={() => setOpen(!open)}>
        <ChevronRight16Regular />
        <span>{title}</span>
      </button>
      {open && <div className="fold-body">{children}</div>}
    </div>
  );
}
