import { LimitError } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import { copy } from "../common/copy.ts";
import { announce } from "../state/store.ts";

/** Where the chunks of an export go. */
export interface Sink {
  write(chunk: string): void | Promise<void>;
  close(): void | Promise<void>;
  abort?(): void;
}

/** The part of the File System Access API that streams to disk, which not every browser has. */
interface FilePicking {
  showSaveFilePicker?(options: { suggestedName: string }): Promise<FileSystemFileHandle>;
}

export function canStream(): boolean {
  return (window as FilePicking).showSaveFilePicker !== undefined;
}

export function writeSize(bytes: number): string {
  const [unit, scale] = bytes >= 1e9 ? ["GB", 1e9] : bytes >= 1e6 ? ["MB", 1e6] : ["kB", 1e3];
  return `${Math.max(1, Number((bytes / scale).toPrecision(2)))} ${unit}`;
}

/** Keeps chunks in memory, up to a limit. */
function collector<Kept>(
  limit: number,
  keep: (chunk: string) => Kept,
  deliver: (kept: Kept[]) => void | Promise<void>,
): Sink {
  const kept: Kept[] = [];
  let length = 0;
  return {
    write(chunk) {
      length += chunk.length;
      if (length > limit)
        throw new LimitError(
          `This is too large to hold in the page: the limit is ${writeSize(limit)}. The command line can write it.`,
        );
      kept.push(keep(chunk));
    },
    close: () => deliver(kept),
  };
}

export function clipboardSink(): Sink {
  return collector(
    LIMITS.clipboardBytes,
    (chunk) => chunk,
    (chunks) => copy(chunks.join(""), "Export"),
  );
}

/** A download. A large one streams to a file that the user picks, and any other is gathered first. */
export async function fileSink(name: string, bytes: number): Promise<Sink> {
  const picker =
    bytes > LIMITS.downloadBytes ? (window as FilePicking).showSaveFilePicker?.({ suggestedName: name }) : undefined;
  if (picker) {
    const stream = await (await picker).createWritable();
    return {
      write: (chunk) => stream.write(chunk),
      close: () => stream.close().then(() => announce(`Saved ${name}.`)),
      abort: () => void stream.abort().catch(() => undefined),
    };
  }
  // The size is an estimate, so there is room for it to be low.
  return collector(
    2 * LIMITS.downloadBytes,
    (chunk) => new Blob([chunk]),
    (blobs) => {
      const url = URL.createObjectURL(new Blob(blobs, { type: "application/octet-stream" }));
      Object.assign(document.createElement("a"), { href: url, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(url), 60_000);
      announce(`Downloaded ${name}.`);
    },
  );
}
