import { type ReactNode, useRef } from "react";
import { InputError } from "../../core/errors.ts";
import { download } from "../common/download.ts";
import { writeSheet } from "../state/sheet.ts";
import { announce } from "../state/store.ts";
import { readFile, textOf, writeFile } from "./file.ts";
import { openSheet, useSheet } from "./store.ts";

const FILE_NAME = "worksheet.txt";

function save(): void {
  const problem = download(FILE_NAME, new Blob([writeFile(useSheet.getState().sheet)]));
  useSheet.setState({ problem });
}

async function open(file: File): Promise<void> {
  try {
    openSheet(writeSheet(readFile(await textOf(file))));
    announce(`Opened ${file.name}.`);
  } catch (error) {
    useSheet.setState({ problem: error instanceof InputError ? error.message : `${file.name} could not be read.` });
  }
}

/** Open… and Save as file. */
export function FileButtons(): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" onClick={() => picker.current?.click()}>
        Open…
      </button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          // The same file may then be chosen again.
          target.value = "";
          if (file) void open(file);
        }}
      />
      <button type="button" onClick={save}>
        Save as file
      </button>
    </>
  );
}
