import type { ReactNode } from "react";
import { useStore } from "../state/store.ts";

/* The question before long work. */

/** Work that came from a link or from storage asks first if it is expected to take longer than this. */
export const HEAVY_SECONDS = 3;

/** An estimate of time, no more exact than it deserves. */
export function about(seconds: number): string {
  if (seconds < 100) return `about ${Math.round(seconds)} seconds`;
  return seconds < 6000 ? `about ${Math.round(seconds / 60)} minutes` : `about ${Math.round(seconds / 3600)} hours`;
}

interface Props {
  readonly asker: "link" | "line";
  readonly cost: string;
  readonly onAgree: () => void;
  /** Ways to make the work less. */
  readonly children?: ReactNode;
}

export function AskFirst({ asker, cost, onAgree, children }: Props): ReactNode {
  return (
    <div className="job asks">
      <span role="status">
        This {asker} asks for a long calculation: {cost}.
      </span>
      {children}
      <button type="button" className="primary" onClick={onAgree}>
        Compute
      </button>
    </div>
  );
}

/** Holds back a heavy job that a link asked for, until the user agrees. */
export function HeavyGate({ heavy, cost, children }: { heavy: boolean; cost: string; children: ReactNode }): ReactNode {
  const fromLink = useStore((state) => state.fromLink);
  if (!heavy || !fromLink) return children;
  return <AskFirst asker="link" cost={cost} onAgree={() => useStore.setState({ fromLink: false })} />;
}
