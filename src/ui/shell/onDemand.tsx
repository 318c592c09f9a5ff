import { type ComponentType, type ReactNode, useEffect, useState } from "react";

/**
 * A component whose file is fetched when it is first drawn. A failure goes to the `Boundary` around
 * it. React's own `lazy` holds back what has arrived until 300 ms after it was asked for.
 */
export function onDemand<Props extends object>(
  fetchComponent: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  let loading: Promise<void> | undefined;
  let outcome: { Component?: ComponentType<Props>; error?: unknown } | undefined;
  function load(): Promise<void> {
    loading ??= fetchComponent()
      .then(
        (Component) => ({ Component }),
        (error: unknown) => ({ error }),
      )
      .then((found) => {
        outcome = found;
      });
    return loading;
  }
  function Loaded(props: Props): ReactNode {
    const [known, setKnown] = useState(outcome);
    useEffect(() => void load().then(() => setKnown(outcome)), []);
    if (!known) return null;
    if (!known.Component) throw known.error;
    return <known.Component {...props} />;
  }
  return Loaded;
}
