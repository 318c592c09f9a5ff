import { type ReactNode, useEffect } from "react";
import { ByHand } from "../common/ByHand.tsx";
import { useStore } from "../state/store.ts";

const NOTICE_MILLISECONDS = 3000;

/** What is wrong with the link, and word of a new release. */
export function Banners(): ReactNode {
  const [problems, update] = [useStore((state) => state.linkProblems), useStore((state) => state.update)];
  const overlong = useStore((state) => state.overlong);
  return (
    <>
      {problems.length > 0 && (
        <div className="fault banner" role="alert">
          <p>This link has a fault. {problems.join(" ")}</p>
          <button type="button" onClick={() => useStore.setState({ linkProblems: [] })}>
            Dismiss
          </button>
        </div>
      )}
      {overlong && (
        <p className="warning banner" role="status">
          This is too long for a link, which holds a million characters, so the address goes without it. A worksheet can
          be saved as a file.
        </p>
      )}
      {update && (
        <div className="job banner" role="status">
          <span>A new version of Rimhook is ready.</span>
          <button type="button" onClick={update}>
            Reload
          </button>
        </div>
      )}
    </>
  );
}

/** A passing word of what was just done, and the text that the clipboard would not take. */
export function Notices(): ReactNode {
  const [notice, uncopied] = [useStore((state) => state.notice), useStore((state) => state.uncopied)];
  useEffect(() => {
    const timer = notice && setTimeout(() => useStore.setState({ notice: undefined }), NOTICE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <>
      <div className="notice" role="status">
        {notice?.text}
      </div>
      {uncopied !== undefined && <ByHand text={uncopied} />}
    </>
  );
}
