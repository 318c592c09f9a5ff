import type { ComponentType, ReactNode } from "react";
import { Choice } from "../common/Choice.tsx";
import { change, useView } from "../state/store.ts";
import type { Topic } from "../state/view.ts";
import { CardTopic } from "./CardTopic.tsx";
import { DistinguishTopic } from "./DistinguishTopic.tsx";
import { RuleTopic } from "./RuleTopic.tsx";
import { StripsTopic } from "./StripsTopic.tsx";

const TOPICS: Partial<Record<Topic, ComponentType>> = {
  rule: RuleTopic,
  card: CardTopic,
  strips: StripsTopic,
  distinguish: DistinguishTopic,
};
const TITLES: Partial<Record<Topic, string>> = {
  rule: "The rule",
  card: "Partition",
  strips: "Adding strips",
  distinguish: "Telling apart",
};

export function ExplainView(): ReactNode {
  const [topic, french] = [useView("topic"), useView("french")];
  const Shown = TOPICS[topic] ?? RuleTopic;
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
