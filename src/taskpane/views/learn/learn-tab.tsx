import { Button } from "@fluentui/react-components";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import type { Settings } from "../../../excel/model-format";
import type { Terms } from "../../../report/terms";
import { PrecisionError } from "../../../solver/amounts";
import type { GivenPlan } from "../../../solver/given-plan";
import { chooseMethod, TEXTBOOK_ROUTES } from "../../../solver/method";
import { MAX_EXPLAINED_LINES } from "../../../solver/openings/explain";
import type { Problem } from "../../../solver/problem";
import { Replay } from "../../../solver/replay";
import { run } from "../../../solver/run";
import type { Text } from "../../../text";
import { optionsOf, routesOf, termsOf } from "../../flows/result-sheets";
import { usePane, usePaneState, useText } from "../context";
import { Fold, KeptAlive, Message } from "../controls";
import { Messages } from "../messages";
import { MethodOptions } from "../solve/options";
import { Doubts } from "../solve/preview";
import { Tabs } from "../tabs";
import { useLayout } from "../theme";
import { CheckPlan } from "./check-plan";
import { ExerciseForm } from "./exercise-form";
import { Player } from "./player";
import { PracticeView } from "./practice";

type Mode = keyof Text["learn"]["modes"];

export function LearnTab({ isShown }: { isShown: boolean }): ReactElement {
  const [layout, pane, text, language] = [useLayout(), usePane(), useText(), usePaneState("language")];
  const [understanding, settings, ownStart] = [
    usePaneState("understanding"),
    usePaneState("settings"),
    usePaneState("start"),
  ];
  const [mode, setMode] = useState<Mode>("steps");
  const terms = useMemo(() => understanding && termsOf(language, understanding), [language, understanding]);
  const start = ownStart?.fingerprint === understanding?.fingerprint ? ownStart?.plan : undefined;
  useEffect(() => start && setMode("steps"), [start]);

  const { learn } = text;
  const { opening, rule, evaluation, seed } = settings;
  return (
    <KeptAlive isShown={isShown}>
      <div className={layout.stack}>
        <Tabs<Mode>
          size="small"
          appearance="subtle-circular"
          aria-label={learn.modesLabel}
          labels={learn.modes}
          selected={mode}
          onSelect={setMode}
        />
        {!terms || !understanding ? (
          <div className={layout.tight}>
            <h2 className={layout.heading}>{text.pane.inputs.heading}</h2>
            <p className={layout.text}>{learn.needsProblem}</p>
            <div className={layout.row}>
              <Button appearance="primary" onClick={() => pane.inputs.useSelection()}>
                {text.pane.inputs.useSelection}
              </Button>
              <Button onClick={() => pane.learning.insertExample()}>{text.pane.welcome.insertExample}</Button>
            </div>
          </div>
        ) : (
          <>
            {/* A new problem or method starts the lesson again; reading the same cells again does not. */}
            <Lesson
              key={JSON.stringify([
                understanding.fingerprint,
                opening,
                rule,
                evaluation,
                seed,
                start && routesOf(terms.problem) <= TEXTBOOK_ROUTES && start,
              ])}
              terms={terms}
              settings={settings}
              start={start}
              mode={mode}
            />
            {mode === "check" && <CheckPlan terms={terms} fingerprint={understanding.fingerprint} />}
          </>
        )}
        {isShown && <Doubts onlyOpen />}
        {isShown && <Messages />}
        <div>
          <h2 className={layout.unseen}>{text.pane.options.heading}</h2>
          {isShown && mode !== "check" && (
            <Fold title={learn.method}>
              <MethodOptions />
            </Fold>
          )}
          <Fold title={learn.exercise.heading}>
            <ExerciseForm />
          </Fold>
        </div>
      </div>
    </KeptAlive>
  );
}

function Lesson({
  terms,
  settings,
  start,
  mode,
}: {
  terms: Terms;
  settings: Settings;
  start?: GivenPlan;
  mode: Mode;
}): ReactElement | null {
  const [replay] = useState(() => replayOf(terms.problem, settings, start));
  const { learn, formulas } = terms.text;
  if (typeof replay === "string") {
    if (mode === "check") return null;
    return (
      <Message intent="info">
        {replay === "tooLarge" ? learn.tooLarge(TEXTBOOK_ROUTES, MAX_EXPLAINED_LINES) : formulas.tooFarApart}
      </Message>
    );
  }
  return (
    <div hidden={mode === "check"}>
      <KeptAlive isShown={mode === "steps"}>
        <Player terms={terms} replay={replay} />
      </KeptAlive>
      <KeptAlive isShown={mode === "practice"}>
        <PracticeView terms={terms} replay={replay} />
      </KeptAlive>
    </div>
  );
}

function replayOf(problem: Problem, settings: Settings, start?: GivenPlan): Replay | "tooLarge" | "tooFarApart" {
  const { supply, demand } = problem;
  if (routesOf(problem) > TEXTBOOK_ROUTES || supply.length + demand.length > MAX_EXPLAINED_LINES) return "tooLarge";
  const options = { ...optionsOf(settings, problem), start, trace: true };
  try {
    // Both evaluations take the same path. MODI finds it without holding the page up, and the replay shows the one chosen.
    const { course } = run(problem, { ...options, evaluation: "modi" });
    return new Replay(problem, { ...course, method: chooseMethod(supply.length, demand.length, options) });
  } catch (error) {
    if (error instanceof PrecisionError) return "tooFarApart";
    throw error;
  }
}
