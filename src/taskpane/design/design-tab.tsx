import { ProgressBar } from "@fluentui/react-components";
import { ChevronDown16Regular } from "@fluentui/react-icons";
import { lazy, Suspense, useRef, useState } from "react";
import { RECORDED } from "../../tasks/records/task";
import { usePane } from "../context";
import { Boundary } from "../controls/boundary";
import { Questions } from "./questions";
import { TaskView } from "./task-view";
import "./design.css";

const RecordsView = lazy(() => import(/* webpackChunkName: "records" */ "../records/records-view"));

export function DesignTab() {
  const { state } = usePane();
  const { task } = state;
  const [choosing, setChoosing] = useState(false);
  const chooser = useRef<HTMLButtonElement>(null);
  function close() {
    setChoosing(false);
    chooser.current?.focus();
  }
  return (
    <>
      <h2>
        <button
          ref={chooser}
          type="button"
          className="chooser"
          aria-expanded={choosing}
          onClick={() => setChoosing(!choosing)}
        >
          <span className="chosen">{choosing ? "What do you need to know?" : task.title}</span>{" "}
          <span className="change">
            {choosing ? "Close" : "Change"} <ChevronDown16Regular />
          </span>
        </button>
      </h2>
      <Boundary retryOn={state}>
        {choosing ? (
          <Questions onClose={close} />
        ) : task === RECORDED ? (
          <Suspense fallback={<ProgressBar aria-label="Loading" />}>
            <RecordsView />
          </Suspense>
        ) : (
          <TaskView key={task.id} task={task} />
        )}
      </Boundary>
    </>
  );
}
