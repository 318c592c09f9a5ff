import { type InputHTMLAttributes, type ReactNode, useId, useState } from "react";
import { OUTLINES } from "../../core/groups/outlines.ts";
import { readParameter } from "../../language/parse/outline.ts";
import { type Fault, toFault } from "../../worker/protocol.ts";
import { FaultNote } from "../common/Field.tsx";
import { grouped } from "../common/Numeral.tsx";
import { useDraft } from "../common/useDraft.ts";
import { changeFamily, EXAMPLES, goTo, goToNamed, parameterFrom, stepGroup } from "../state/groups.ts";
import { useStore } from "../state/store.ts";
import { ANY, PRODUCT } from "../state/view.ts";

/** Chooses the family and its n or q, or names any other group. Bad text stays in its field with the reason, and the table stays as it was. */
export function GroupPicker(): ReactNode {
  const { name: group, symbol, parameter, order } = useStore((state) => state.group);
  const [refused, setRefused] = useState<{ group: string; fault: Fault }>();
  const [fieldId, faultId] = [useId(), useId()];
  const named = symbol === PRODUCT || symbol === ANY;
  const value = named ? group : String(parameter);

  async function choose(text: string): Promise<void> {
    try {
      if (named) await goToNamed(text);
      else goTo(symbol, readParameter(text, symbol));
      setRefused(undefined);
    } catch (error) {
      setRefused({ group, fault: toFault(error) });
    }
  }

  // Half of a product's name is a group too, so that field waits for Enter.
  const { draft, setDraft, commit } = useDraft(value, choose, { scope: symbol, patient: named });
  const fault = refused?.group === group && draft !== value ? refused.fault : undefined;
  const field: InputHTMLAttributes<HTMLInputElement> = {
    id: fieldId,
    value: draft,
    autoComplete: "off",
    "aria-invalid": fault && true,
    "aria-describedby": fault && faultId,
    onChange: (event) => setDraft(event.target.value),
    onBlur: commit,
    onKeyDown: ({ key }) =>
      key === "Enter" ? commit() : key === "ArrowUp" ? stepGroup(1) : key === "ArrowDown" && stepGroup(-1),
  };

  const stepper = (step: 1 | -1): ReactNode => (
    <button
      type="button"
      aria-label={`${step > 0 ? "Larger" : "Smaller"} ${OUTLINES[symbol].letter}`}
      aria-disabled={parameterFrom(symbol, parameter + step, step) === undefined}
      onClick={() => stepGroup(step)}
    >
      {step > 0 ? "+" : "−"}
    </button>
  );
  return (
    <>
      <select aria-label="Family" value={symbol} onChange={(event) => changeFamily(event.target.value)}>
        {Object.entries(OUTLINES).map(([each, { title }]) => (
          <option key={each} value={each}>
            {title}
          </option>
        ))}
        <option value={PRODUCT}>Direct product</option>
        <option value={ANY}>Any group</option>
      </select>
      {symbol === PRODUCT ? (
        <input {...field} className="product-name" aria-label="Factors" autoCapitalize="off" spellCheck={false} />
      ) : symbol === ANY ? (
        <>
          <input {...field} className="group-name" aria-label="Group" autoCapitalize="off" spellCheck={false} />
          <select aria-label="Examples of groups" value="" onChange={(event) => choose(event.target.value)}>
            <option value="" hidden>
              Examples
            </option>
            {EXAMPLES.map(([name, about]) => (
              <option key={name} value={name}>
                {name}, {about}
              </option>
            ))}
          </select>
          {order && <span className="aside">order {grouped(order)}</span>}
        </>
      ) : (
        <div className="stepper">
          <label htmlFor={fieldId}>
            <i>{OUTLINES[symbol].letter}</i>
          </label>
          {stepper(-1)}
          <input {...field} inputMode="numeric" />
          {stepper(1)}
        </div>
      )}
      {fault && (
        <div className="toolbar-fault">
          <FaultNote fault={fault} id={faultId} onMend={choose} />
        </div>
      )}
    </>
  );
}
