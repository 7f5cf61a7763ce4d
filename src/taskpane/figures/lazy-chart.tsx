import { lazy, Suspense, type ComponentProps } from "react";

const Chart = lazy(async () => ({ default: (await import(/* webpackChunkName: "chart" */ "./chart")).Chart }));

/** A chart whose library is fetched when it is first needed, so that the pane starts without it. */
export function LazyChart(props: ComponentProps<typeof Chart>) {
  return (
    <Suspense fallback={<div className="chart-loading" style={{ height: props.height }} />}>
      <Chart {...props} />
    </Suspense>
  );
}
