import { useLayoutEffect, useRef, useState, type ReactNode } from "react";

interface Size {
  width: number;
  height: number;
}

/** A box that tells its figure how many pixels it has. */
export function Sized({ className = "", children }: { className?: string; children(size: Size): ReactNode }) {
  const box = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const element = box.current as HTMLElement;
    const measure = () =>
      element.clientWidth > 0 && setSize({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={box} className={`sized ${className}`}>
      {size && children(size)}
    </div>
  );
}
