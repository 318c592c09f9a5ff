import type { ComponentType, ReactNode } from "react";
import "../answer/answer.css";
import { Menu } from "../answer/Menu.tsx";
import { Choice } from "../common/Choice.tsx";
import { GroupTitle } from "../common/Label.tsx";
import { change, useStore, useView } from "../state/store.ts";
import { DEFAULT_VIEW, type Topic } from "../state/view.ts";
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

/** The topics that stand under "More", unless one is open. */
const RARE: readonly Topic[] = ["paths", "distinguish"];

/** Says so where what is shown may seem to be about the table's cell, and is not. */
function Unrelated(): ReactNode {
  const [{ symbol, name }, { topic, shape, content }] = [
    useStore((state) => state.group),
    useStore((state) => state.view),
  ];
  const example = topic === "rule" && shape === DEFAULT_VIEW.shape && content === DEFAULT_VIEW.content;
  if (symbol === "S" && !example) return null;
  return (
    <p className="aside" data-testid="unrelated">
      {example && "This is an example. Type any shape and content. "}
      {symbol === "A" &&
        "A row of an alternating group is explained by the same shape in the symmetric group, unless it splits: then it has no working here."}
      {symbol !== "S" && symbol !== "A" && (
        <>
          Explain works in the symmetric groups, so nothing here is about <GroupTitle name={name} />.
        </>
      )}
    </p>
  );
}

export function ExplainView(): ReactNode {
  const [topic, french] = [useView("topic"), useView("french")];
  const Shown = TOPICS[topic];
  const listed = Object.entries(TITLES).filter(([each]) => each === topic || !RARE.includes(each as Topic));
  return (
    <>
      <div className="toolbar">
        <Choice<Topic>
          label="Topic"
          value={topic}
          options={Object.fromEntries(listed)}
          onChange={(value) => change({ topic: value })}
        />
        <Menu title="More" items={RARE.map((each) => ({ title: TITLES[each], run: () => change({ topic: each }) }))} />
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
          <Unrelated />
          <Shown />
        </div>
      </div>
    </>
  );
}
