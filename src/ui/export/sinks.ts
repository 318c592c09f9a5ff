import { LimitError } from "../../core/errors.ts";
import { LIMITS } from "../../core/work/limits.ts";
import { download, isFramed } from "../common/download.ts";
import { announce, useStore } from "../state/store.ts";

/** Where the chunks of an export go. */
export interface ExportSink {
  write(chunk: string | Blob): void | Promise<void>;
  /** Gives what the user must still be told, if the export may not have arrived. */
  close(): Promise<string | undefined>;
  /** Gives what the user must be told, if anything is left behind. */
  abort?(): Promise<string | undefined> | undefined;
}

/** The part of the File System Access API that streams to disk, which not every browser has. */
interface FilePicking {
  showSaveFilePicker?(options: { suggestedName: string }): Promise<FileSystemFileHandle & { remove(): Promise<void> }>;
}

export function canStream(): boolean {
  return (window as FilePicking).showSaveFilePicker !== undefined && !isFramed();
}

export function writeSize(bytes: number): string {
  const rounded = Number(bytes.toPrecision(2));
  if (bytes < 1e3) return `${bytes} bytes`;
  const [unit, scale] = rounded >= 1e9 ? ["GB", 1e9] : rounded >= 1e6 ? ["MB", 1e6] : ["kB", 1e3];
  return `${rounded / scale} ${unit}`;
}

/** Keeps chunks outside the page's heap, up to a limit. */
function collector(limit: number, type: string, deliver: (whole: Blob) => Promise<string | undefined>): ExportSink {
  const kept: Blob[] = [];
  let bytes = 0;
  return {
    write(chunk) {
      const blob = new Blob([chunk]);
      bytes += blob.size;
      if (bytes > limit)
        throw new LimitError(
          `This is too large to hold in the page: the limit is ${writeSize(limit)}. The command line can write it.`,
        );
      kept.push(blob);
    },
    close: () => deliver(new Blob(kept, { type })),
  };
}

/** Whether the clipboard took the blob. It is asked at once, as browsers allow that only within the user's click. */
async function offer(type: string, blob: Promise<Blob>): Promise<boolean> {
  try {
    if (typeof ClipboardItem === "undefined" && type === "text/plain")
      await navigator.clipboard.writeText(await (await blob).text());
    else await navigator.clipboard.write([new ClipboardItem({ [type]: blob })]);
    return true;
  } catch {
    return false;
  }
}

/** The clipboard. This must be called within the click. */
export function clipboardSink(type: "text/plain" | "image/png"): ExportSink {
  let settle: { resolve: (whole: Blob) => void; reject: () => void };
  const promised = new Promise<Blob>((resolve, reject) => {
    settle = { resolve, reject };
  });
  // A browser that refuses at once never looks at the promise, and its failure is reported by the job.
  promised.catch(() => undefined);
  const taken = offer(type, promised);
  const sink = collector(LIMITS.clipboardBytes, type, async (whole) => {
    settle.resolve(whole);
    if (await taken) announce("Export copied.");
    else if (type === "text/plain") useStore.setState({ uncopied: await whole.text() });
    else return "The browser would not let Rimhook copy a picture. Download it instead.";
    return undefined;
  });
  return { ...sink, abort: () => void settle.reject() };
}

/** An estimated size may be low by this factor. */
const ESTIMATE_ROOM = 1.25;

/** A download. A large one streams to a file that the user picks, and any other is gathered first. */
export async function fileSink(name: string, bytes: number): Promise<ExportSink> {
  const picker =
    bytes > LIMITS.downloadBytes ? (window as FilePicking).showSaveFilePicker?.({ suggestedName: name }) : undefined;
  if (!picker)
    return collector(ESTIMATE_ROOM * LIMITS.downloadBytes, "application/octet-stream", async (whole) =>
      download(name, whole),
    );
  const file = await picker;
  const stream = await file.createWritable();
  return {
    write: (chunk) => stream.write(chunk),
    close: () => stream.close().then(() => void announce(`Saved ${file.name}.`)),
    // Picking a file has made it, empty.
    async abort() {
      try {
        await stream.abort().catch(() => undefined);
        await file.remove();
        announce(`The download was stopped, and ${file.name} was removed.`);
        return undefined;
      } catch {
        const left = `The download was stopped. ${file.name} is left empty, and can be deleted.`;
        announce(left);
        return left;
      }
    },
  };
}
