import { Component, type ReactNode } from "react";
import { messageOf } from "../../core/errors";
import { Message } from "./message";

interface Props {
  /** The children are tried again when this changes. */
  retryOn: unknown;
  children: ReactNode;
}

/** Keeps a fault in one part from blanking the rest of the pane. */
export class Boundary extends Component<Props, { fault?: string; retryOn?: unknown }> {
  override state: { fault?: string; retryOn?: unknown } = {};

  static getDerivedStateFromError(error: unknown) {
    return { fault: messageOf(error) };
  }

  static getDerivedStateFromProps({ retryOn }: Props, state: { retryOn?: unknown }) {
    return retryOn === state.retryOn ? null : { retryOn, fault: undefined };
  }

  override render() {
    const { fault } = this.state;
    if (fault === undefined) return this.props.children;
    return <Message tone="error">This part could not be shown. Your entries are kept. {fault}</Message>;
  }
}
