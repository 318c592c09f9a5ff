import { type ReactNode, useState } from "react";
import { LIMITS } from "../../core/limits.ts";
import { FORMATS, type FormatName } from "../../formats/formats.ts";
import { Dialog } from "../common/Dialog.tsx";
import { JobNote } from "../common/JobNote.tsx";
import { useJob } from "../jobs/useJob.ts";
import { usePlan } from "../result/usePlan.ts";
import { openDialog, useStore } from "../state/store.ts";
import { useTableName } from "../table/useTableName.ts";
import { canStream, clipboardSink, fileSink, writeSize } from "./sinks.ts";
import { subjectsOf } from "./subjects.ts";
import { useExport } from "./useExport.ts";

const HINTS: Partial<Record<FormatName, string>> = {
  csv: "A spreadsheet rounds integers of more than 15 digits, unless their columns are imported as text.",
  latex: "A whole document. Its first line names the packages that it needs.",
  gap: "For GAP’s Read. A table is bound to tbl, and anything else to result.",
};

/** Copies or downloads the table, a row, a column or a result, in any format. */
export function ExportDialog(): ReactNode {
  const [view, name] = [useStore((state) => state.view), useTableName()];
  const { planned, job: planning } = usePlan();
  const cell = useJob("quick", "details", { name, row: view.row - 1, column: view.column - 1 });
  const subjects = subjectsOf(view, planned, cell.output);
  const [title, setTitle] = useState<string>();
  const [format, setFormat] = useState<FormatName>("text");
  const subject = subjects.find((each) => each.title === title) ?? subjects[0];
  const sizing = useJob("quick", "tableBytes", subject.question.command === "table" ? { name, format } : undefined);
  const close = (): void => openDialog(undefined);
  const { status, start } = useExport(close);

  const bytes = sizing.output ?? 0;
  const question = { ...subject.question, format };
  const blocked = [status, planning, sizing].some((job) => job.phase === "running") || sizing.phase === "failed";
  const unstreamable = bytes > LIMITS.downloadBytes && !canStream();
  const file = `${subject.file.replace("GL(2,", "GL2_").replace(")", "")}.${FORMATS[format].extension}`;
  return (
    <Dialog title="Export" onClose={close}>
      <label className="field">
        <span>What</span>
        <select value={subject.title} onChange={(event) => setTitle(event.target.value)}>
          {subjects.map((each) => (
            <option key={each.title}>{each.title}</option>
          ))}
        </select>
      </label>
      <label className="field">
        <span>Format</span>
        <select value={format} onChange={(event) => setFormat(event.target.value as FormatName)}>
          {Object.entries(FORMATS).map(([value, each]) => (
            <option key={value} value={value}>
              {each.title}
            </option>
          ))}
        </select>
      </label>
      {HINTS[format] && <p className="aside">{HINTS[format]}</p>}
      {sizing.output !== undefined && (
        <p>
          About {writeSize(bytes)}.{bytes > LIMITS.clipboardBytes && " That is too large to copy."}
          {unstreamable && (
            <>
              {" "}
              This browser cannot stream a download to disk, and the limit without that is{" "}
              {writeSize(LIMITS.downloadBytes)}. Use <code>rimhook table</code> on the command line.
            </>
          )}
        </p>
      )}
      {sizing.fault && <JobNote job={sizing} />}
      <div className="controls">
        <button
          type="button"
          disabled={blocked || bytes > LIMITS.clipboardBytes}
          onClick={() => start(question, clipboardSink)}
        >
          Copy
        </button>
        <button
          type="button"
          className="primary"
          disabled={blocked || unstreamable}
          onClick={() => start(question, () => fileSink(file, bytes))}
        >
          Download
        </button>
      </div>
      <JobNote job={status} />
    </Dialog>
  );
}
