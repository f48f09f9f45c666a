import { Button, Field, Input, makeStyles, tokens } from "@fluentui/react-components";
import { type FormEvent, type ReactElement, useState } from "react";
import { EXERCISE_SIZES, type ExerciseKind } from "../../../analysis/exercise";
import { usePane, useText } from "../context";
import { Choice } from "../controls";
import { useLayout } from "../theme";

const { least, most } = EXERCISE_SIZES;
const SIZES = Object.fromEntries(Array.from({ length: most - least + 1 }, (_, at) => [least + at, String(least + at)]));

const useStyles = makeStyles({
  pair: { display: "grid", gridTemplateColumns: "1fr 1fr", columnGap: tokens.spacingHorizontalM },
});

export function ExerciseForm(): ReactElement {
  const [styles, layout, { learning }, text] = [useStyles(), useLayout(), usePane(), useText()];
  const words = text.learn.exercise;
  const [rows, setRows] = useState("3");
  const [columns, setColumns] = useState("3");
  const [kind, setKind] = useState<ExerciseKind>("plain");
  const [seed, setSeed] = useState("1");
  const insert = (event: FormEvent): void => {
    event.preventDefault();
    void learning.insertExercise(Number(rows), Number(columns), kind, Number(seed));
    setSeed(String(Number(seed) + 1));
  };
  return (
    <form className={layout.stack} onSubmit={insert}>
      <div className={styles.pair}>
        <Choice label={words.sources} value={rows} choices={SIZES} onChange={setRows} />
        <Choice label={words.destinations} value={columns} choices={SIZES} onChange={setColumns} />
      </div>
      <Choice<ExerciseKind> label={words.kind} value={kind} choices={words.kinds} onChange={setKind} />
      <Field label={words.number} hint={words.numberHint}>
        <Input
          type="number"
          required
          min={1}
          max={999_999_999}
          step={1}
          value={seed}
          onChange={(_, { value }) => setSeed(value)}
        />
      </Field>
      <div>
        <Button type="submit">{words.insert}</Button>
      </div>
    </form>
  );
}
