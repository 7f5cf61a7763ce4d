import { Button, Link, ProgressBar } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { usePane } from "../context";
import { Message } from "./message";

/** A tab's buttons, under what came of the last one pressed. */
export function Footer({ children }: { children: ReactNode }) {
  const { state, busy, update } = usePane();
  const { notice } = state;
  const before = notice?.before;
  const dismiss = (
    <Button
      appearance="transparent"
      size="small"
      icon={<Dismiss16Regular />}
      aria-label="Dismiss"
      onClick={() => update((now) => now)}
    />
  );
  return (
    <div className="footer">
      {busy && <ProgressBar className="progress" aria-label="Working" />}
      <div role="status">
        {notice && (
          <Message tone={notice.failed ? "error" : notice.warns ? "warning" : "success"} actions={dismiss}>
            <span data-notice={notice.failed ? "failed" : "done"}>{notice.text}</span>{" "}
            {before && (
              <Link inline onClick={() => update(() => before)}>
                Undo
              </Link>
            )}
          </Message>
        )}
      </div>
      <div className="buttons">{children}</div>
    </div>
  );
}
