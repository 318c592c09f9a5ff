import { type ReactNode, useState } from "react";
import { flushSync } from "react-dom";
import { LIMITS } from "../../core/work/limits.ts";
import type { About, ExportSize } from "../../views/export.ts";
import { Dialog } from "../common/Dialog.tsx";
import { FaultNote } from "../common/Field.tsx";
import { JobNote } from "../common/JobNote.tsx";
import { lanes } from "../jobs/lanes.ts";
import { useJob } from "../jobs/useJob.ts";
import { type ExportFormat, type Subject, useExportAsked } from "../state/exporting.ts";
import { openDialog } from "../state/store.ts";
import { PreviewPane } from "./PreviewPane.tsx";
import { canStream, clipboardSink, fileSink, writeSize } from "./sinks.ts";
import { useSubjects } from "./subjects.ts";
import { useExport } from "./useExport.ts";
import "./export.css";

const PNG: About = {
  title: "PNG picture",
  extension: "png",
  hint: "Black on white, and large enough for a projector.",
};

const close = (): void => openDialog(undefined);

/** Whether a format is offered: two are each for one kind of answer. */
function suits(format: string, { command, args }: Subject["question"]): boolean {
  return format === "numpy" ? /matrix|entries|\bfor\b/i.test(args[0]) : format !== "csv-sizes" || command === "table";
}

function print(): void {
  flushSync(close);
  window.print();
}

function SizeNote({ size: { bytes, exact } }: { size: ExportSize }): ReactNode {
  return (
    <p>
      {exact ? "" : "About "}
      {writeSize(bytes)}.{bytes > LIMITS.clipboardBytes && " That is too large to copy."}
      {bytes > LIMITS.downloadBytes && !canStream() && (
        <>
          {" "}
          This browser cannot stream a download to disk here, and the limit without that is{" "}
          {writeSize(LIMITS.downloadBytes)}. Use <code>rimhook</code> on the command line.
        </>
      )}
    </p>
  );
}

/** Shows, copies or downloads the table, a row, a column or a result, in any format. */
export function ExportDialog(): ReactNode {
  const { subjects, ready } = useSubjects();
  const [title, setTitle] = useState<string>();
  const subject = subjects.find((each) => each.title === title) ?? subjects[0];
  const [format, setFormat] = useState<ExportFormat>(useExportAsked((asked) => asked.format) ?? "text");
  // The result's own worker has the answer on screen. If it is at work on a power, another is quicker.
  const [resultIsFree] = useState(() => !lanes.result.busy);
  const lane = subject.question.kept && resultIsFree ? "result" : "errand";
  const known = useJob(lane, "formats", null).output;
  const formats = known && { ...known, png: PNG };
  const question = { ...subject.question, format: format === "png" ? "svg" : format } as const;
  const previewing = useJob(lane, "preview", ready ? question : undefined);
  const [[preview], size] = [previewing.parts, previewing.output];
  const { status, doubt, start } = useExport(lane, close);

  const bytes = size?.bytes ?? 0;
  const blocked = !formats || !size || status.phase === "running";
  const job = format === "png" ? "png" : "exported";
  const file = `${subject.file.replaceAll("GL(2,", "GL2_").replaceAll(")", "")}.${formats?.[format].extension}`;
  return (
    <Dialog title="Export" onClose={close} wide>
      <div className="export-choices">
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
          <select value={format} onChange={(event) => setFormat(event.target.value as ExportFormat)}>
            {Object.entries(formats ?? {})
              .filter(([name]) => name === format || suits(name, subject.question))
              .map(([name, about]) => (
                <option key={name} value={name}>
                  {about.title}
                </option>
              ))}
          </select>
        </label>
      </div>
      {subject.lacks && (
        <p className="warning" role="status">
          {subject.lacks}
        </p>
      )}
      <PreviewPane preview={preview} drawn={question.format === "svg"}>
        {previewing.fault?.source ? <FaultNote fault={previewing.fault} /> : <JobNote job={previewing} />}
      </PreviewPane>
      <div className="export-foot">
        <div className="aside">
          <p>{formats?.[format].hint}</p>
          {size && format !== "png" && <SizeNote size={size} />}
          {preview && <JobNote job={previewing} />}
        </div>
        <div className="controls">
          <button type="button" className="quiet" onClick={print}>
            Print the page…
          </button>
          <button
            type="button"
            disabled={blocked || bytes > LIMITS.clipboardBytes}
            onClick={() => start(job, question, () => clipboardSink(job === "png" ? "image/png" : "text/plain"))}
          >
            Copy
          </button>
          <button
            type="button"
            className="primary"
            disabled={blocked || (bytes > LIMITS.downloadBytes && !canStream())}
            onClick={() => start(job, question, () => fileSink(file, bytes))}
          >
            Download
          </button>
        </div>
      </div>
      <JobNote job={status} />
      {doubt && (
        <p className="warning" role="status">
          {doubt}
        </p>
      )}
    </Dialog>
  );
}
