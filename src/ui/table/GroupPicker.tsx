import { type ReactNode, useId, useState } from "react";
import type { FamilySymbol } from "../../core/groups/outlines.ts";
import { readParameter } from "../../language/read/group.ts";
import { type Fault, toFault } from "../../worker/protocol.ts";
import { useDraft } from "../common/useDraft.ts";
import { browsableFrom, changeFamily, goTo, stepGroup } from "../state/groups.ts";
import { useStore } from "../state/store.ts";

const FAMILY_NAMES: Record<FamilySymbol, string> = { S: "Symmetric", A: "Alternating", C: "Cyclic", GL: "GL(2,q)" };

/** Chooses the family and its n or q. A bad number stays in its field with the reason, and the table stays as it was. */
export function GroupPicker(): ReactNode {
  const { name: group, symbol, parameter } = useStore((state) => state.group);
  const [refused, setRefused] = useState<{ group: string; fault: Fault }>();
  const [fieldId, faultId] = [useId(), useId()];
  const { draft, setDraft, commit } = useDraft(
    String(parameter),
    (text) => {
      try {
        goTo(symbol, readParameter(text, symbol));
        setRefused(undefined);
      } catch (error) {
        setRefused({ group, fault: toFault(error) });
      }
    },
    symbol,
  );
  const fault = refused?.group === group && draft !== String(parameter) ? refused.fault : undefined;
  const letter = symbol === "S" || symbol === "A" ? "n" : "q";

  const stepper = (step: 1 | -1): ReactNode => (
    <button
      type="button"
      aria-label={`${step > 0 ? "Larger" : "Smaller"} ${letter}`}
      aria-disabled={browsableFrom(symbol, parameter + step, step) === undefined}
      onClick={() => stepGroup(step)}
    >
      {step > 0 ? "+" : "−"}
    </button>
  );
  return (
    <>
      <select aria-label="Family" value={symbol} onChange={(event) => changeFamily(event.target.value as FamilySymbol)}>
        {Object.entries(FAMILY_NAMES).map(([value, name]) => (
          <option key={value} value={value}>
            {name}
          </option>
        ))}
      </select>
      <div className="stepper">
        <label htmlFor={fieldId}>
          <i>{letter}</i>
        </label>
        {stepper(-1)}
        <input
          id={fieldId}
          value={draft}
          inputMode="numeric"
          autoComplete="off"
          aria-invalid={fault && true}
          aria-describedby={fault && faultId}
          onChange={(event) => setDraft(event.target.value)}
          onBlur={commit}
          onKeyDown={({ key }) =>
            key === "Enter" ? commit() : key === "ArrowUp" ? stepGroup(1) : key === "ArrowDown" && stepGroup(-1)
          }
        />
        {stepper(1)}
      </div>
      {fault && (
        <p className="fault toolbar-fault" role="alert" id={faultId}>
          {fault.message}
        </p>
      )}
    </>
  );
}
