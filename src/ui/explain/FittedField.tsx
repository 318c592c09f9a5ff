import { type ReactNode, useState } from "react";
import type { DependentField, Fit } from "../../views/explain-fields.ts";
import type { Fault } from "../../worker/protocol.ts";
import { Field } from "../common/Field.tsx";
import { useLastGood } from "../common/useLastGood.ts";
import { type JobStatus, useJob } from "../jobs/useJob.ts";
import { change, useView } from "../state/store.ts";
import { DEFAULT_VIEW } from "../state/view.ts";

/**
 * A field whose text must suit the others. Text that was left from another shape, and does not, stays in the view but gives
 * way to an example. What is typed into the field is always read as it stands, so a fault in it is the user's own.
 */
export interface Fitted {
  /** The text to read, once that is known. */
  readonly text?: string;
  readonly value: string;
  readonly example?: string;
  /** The text that gave way, if the user chose it. */
  readonly setAside?: string;
  /** The job that found the fit. */
  readonly job: JobStatus & { readonly output?: Fit };
  commit(text: string): void;
}

export function useFitted(field: DependentField | "shape", job: Fitted["job"]): Fitted {
  const [given, [typed, setTyped]] = [useView(field), useState<string>()];
  const blank = given.trim() === "";
  const known = useLastGood(job.output, given);
  const example = useLastGood(job.output)?.example;
  const gaveWay = known && !known.fits && !blank && typed !== given;
  const value = gaveWay ? known.example : given;
  return {
    text: job.output && (blank ? job.output.example : value),
    value,
    example,
    setAside: gaveWay && given !== DEFAULT_VIEW[field] ? given : undefined,
    job,
    commit(text) {
      setTyped(text);
      change({ [field]: text });
    },
  };
}

/** A field that must suit the shape. */
export function useDependent(field: DependentField): Fitted {
  const [text, shape, content] = [useView(field), useView("shape"), useView("content")];
  return useFitted(field, useJob("quick", "fit", { field, text, shape, content }));
}

interface Props {
  readonly label: string;
  readonly fitted: Fitted;
  readonly fault?: Fault;
  readonly placeholder?: string;
}

/** The most characters of set-aside text that are quoted. */
const QUOTED = 30;

export function FittedField({ label, fitted, fault, placeholder }: Props): ReactNode {
  const { value, example, setAside, commit } = fitted;
  // An example that arrives while the user types must not take the place of the typing.
  const [held, hold] = useState<string>();
  return (
    <div className="dependent" onInput={() => hold(held ?? value)}>
      <Field
        label={label}
        value={held ?? value}
        placeholder={placeholder ?? example}
        fault={fault}
        onCommit={(text) => {
          hold(undefined);
          commit(text);
        }}
      />
      {setAside && value && (
        <p className="aside">
          An example, since “{setAside.length > QUOTED ? `${setAside.slice(0, QUOTED)}…` : setAside}” does not fit here.
        </p>
      )}
    </div>
  );
}
