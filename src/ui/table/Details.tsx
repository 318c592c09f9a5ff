import type { ReactNode } from "react";
import { CHARACTER_TYPES, CLASS_TYPES } from "../../language/write/label-types.ts";
import { hasNames } from "../../language/write/labels.ts";
import type { CellDetails } from "../../views/table.ts";
import { Fact, Facts } from "../common/Facts.tsx";
import { Label } from "../common/Label.tsx";
import { FullNumeral } from "../common/Numeral.tsx";
import { useStore } from "../state/store.ts";
import { hasBlocks } from "../state/view.ts";
import { BlockPicker } from "./BlockPicker.tsx";
import { RowFacts } from "./RowFacts.tsx";
import { Representative, typeOf } from "./types.tsx";

/** All that is known of one cell, its row and its class. */
export function Details({ cell }: { cell: CellDetails }): ReactNode {
  const group = useStore((state) => state.group);
  const blocked = useStore((state) => hasBlocks(state.view, group));
  const irreducible = useStore((state) => state.view.table === "irreducible");
  return (
    <Facts>
      <Fact term="Value">
        <FullNumeral text={cell.pretty} />
      </Fact>
      {cell.decimal && (
        <Fact term="In decimals">
          ≈ <FullNumeral text={cell.decimal} />
        </Fact>
      )}
      {cell.decimal && (
        <Fact term="As GAP reads it">
          <code>{cell.exact}</code>
        </Fact>
      )}
      {group.symbol === "GL" && (
        <>
          <Fact term="Character type">{CHARACTER_TYPES[typeOf(cell.character)]}</Fact>
          <Fact term="Class type">{CLASS_TYPES[typeOf(cell.conjugacyClass)]}</Fact>
          <Fact term="Representative">
            <Representative label={cell.conjugacyClass} q={group.parameter} />
            <p className="aside">
              σ generates the units of the field of q² elements, and ρ = σ<sup>q+1</sup>.
            </p>
          </Fact>
        </>
      )}
      {hasNames(group.forms.classes) && (
        <Fact term="GAP’s labels">
          <code>{cell.character}</code> at <code>{cell.conjugacyClass}</code>
        </Fact>
      )}
      {irreducible && <RowFacts />}
      {cell.element && (
        <Fact term="An element of the class">
          <code>{cell.element}</code>
        </Fact>
      )}
      <Fact term="Class size">
        <FullNumeral text={cell.size} />
      </Fact>
      <Fact term="Centralizer order">
        <FullNumeral text={cell.centralizer} />
      </Fact>
      <Fact term="Element order">{cell.order}</Fact>
      {cell.powers.map(({ k, label }) => (
        <Fact
          key={k}
          term={
            <>
              Class of <i>g</i>
              <sup>{k}</sup>
            </>
          }
        >
          <Label label={label} form={group.forms.classes} />
        </Fact>
      ))}
      {blocked && (
        <Fact term="Mark the rows by">
          <BlockPicker />
        </Fact>
      )}
    </Facts>
  );
}
