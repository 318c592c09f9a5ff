import { Component, type ReactNode } from "react";

/** Stands around a part of the page that loads on demand, and says so if it fails. The address keeps the view. */
export class Boundary extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    return (
      <div className="fault banner" role="alert">
        <p>This part of the page could not be loaded or drawn. Check the connection and reload; your view is kept.</p>
        <button type="button" onClick={() => location.reload()}>
          Reload
        </button>
      </div>
    );
  }
}
