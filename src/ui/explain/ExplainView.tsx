import type { ComponentType, ReactNode } from "react";
import { Choice } from "../common/Choice.tsx";
import { change, useView } from "../state/store.ts";
import type { Topic } from "../state/view.ts";
import { CardTopic } from "./CardTopic.tsx";
import { DistinguishTopic } from "./DistinguishTopic.tsx";
import "./explain.css";
import "./layout.css";
import { MatrixTopic } from "./MatrixTopic.tsx";
import { PathsTopic } from "./PathsTopic.tsx";
import { ProductTopic } from "./ProductTopic.tsx";
import { RuleTopic } from "./RuleTopic.tsx";
import { StripsTopic } from "./StripsTopic.tsx";

const TOPICS: Record<Topic, ComponentType> = {
  rule: RuleTopic,
  card: CardTopic,
  matrix: MatrixTopic,
  strips: StripsTopic,
  lr: ProductTopic,
  paths: PathsTopic,
  distinguish: DistinguishTopic,
};
const TITLES: Record<Topic, string> = {
  rule: "Murnaghan–Nakayama",
  card: "Partition",
  matrix: "Matrix",
  strips: "Adding strips",
  lr: "Littlewood–Richardson",
  paths: "Ribbon tilings",
  distinguish: "Telling apart",
};

export function ExplainView(): ReactNode {
  const [topic, french] = [useView("topic"), useView("french")];
  const Shown = TOPICS[topic];
  return (
    <>
      <div className="toolbar">
        <Choice label="Topic" value={topic} options={TITLES} onChange={(value) => change({ topic: value })} />
        <Choice
          label="Diagrams"
          value={french ? "french" : "english"}
          options={{ english: "English", french: "French" }}
          onChange={(value) => change({ french: value === "french" })}
        />
        <span className="aside">Click any diagram to copy it.</span>
      </div>
      <div className="sheet">
        <div className="stack">
          <Shown />
        </div>
      </div>
    </>
  );
}
