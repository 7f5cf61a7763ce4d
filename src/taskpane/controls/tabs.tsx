import { Tab, TabList } from "@fluentui/react-components";
import { ErrorCircle12Filled } from "@fluentui/react-icons";
import type { KeyboardEvent } from "react";

interface Props {
  label: string;
  titles: readonly string[];
  selected: number;
  onSelect(index: number): void;
  /** Marks the tabs that hold a mistake. */
  faulty?: readonly boolean[];
}

/** Fluent's own arrow keys plant focusable elements that are hidden from screen readers, so these are ours. */
export function Tabs({ label, titles, selected, onSelect, faulty }: Props) {
  function move(event: KeyboardEvent<HTMLElement>) {
    const count = titles.length;
    const target = { ArrowLeft: selected + count - 1, ArrowRight: selected + 1, Home: 0, End: count - 1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    onSelect(target % count);
    event.currentTarget.querySelectorAll("button")[target % count].focus();
  }
  return (
    <TabList
      className="tabs"
      size="small"
      aria-label={label}
      data-tabster={undefined}
      selectedValue={selected}
      onTabSelect={(_, { value }) => onSelect(value as number)}
      onKeyDown={move}
    >
      {titles.map((title, index) => (
        <Tab
          key={title}
          value={index}
          tabIndex={index === selected ? 0 : -1}
          aria-description={faulty?.[index] ? "Has an entry to correct" : undefined}
          icon={faulty?.[index] ? { className: "fault", children: <ErrorCircle12Filled /> } : undefined}
        >
          {title}
        </Tab>
      ))}
    </TabList>
  );
}
