import { CheckmarkCircle16Filled, ErrorCircle16Filled, Info16Regular, Warning16Filled } from "@fluentui/react-icons";
import type { ReactNode } from "react";

const ICONS = {
  success: CheckmarkCircle16Filled,
  error: ErrorCircle16Filled,
  warning: Warning16Filled,
  info: Info16Regular,
};

/** A message bar, compact enough for a narrow pane. */
export function Message(props: { tone: keyof typeof ICONS; children: ReactNode; actions?: ReactNode }) {
  const Icon = ICONS[props.tone];
  return (
    <div className={`message ${props.tone}`}>
      <Icon />
      <div className="message-text">{props.children}</div>
      {props.actions}
    </div>
  );
}
