import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  Field,
  makeStyles,
  MessageBar,
  MessageBarBody,
  type MessageBarIntent,
  MessageBarTitle,
  Select,
  tokens,
} from "@fluentui/react-components";
import { type ReactElement, type ReactNode, type RefObject, useEffect, useRef, useState } from "react";
import { useLayout } from "./theme";

const useStyles = makeStyles({
  header: { paddingLeft: 0, paddingRight: 0, minHeight: "36px", textAlign: "left" },
  panel: { margin: 0, paddingBottom: tokens.spacingVerticalS },
  select: { width: "100%", minWidth: 0, textOverflow: "ellipsis" },
  field: { gridTemplateColumns: "minmax(0, 1fr)" },
  message: { minWidth: 0, paddingBottom: tokens.spacingVerticalXS },
});

/** A section that is folded away until wanted. */
export function Fold({ title, open, children }: { title: string; open?: boolean; children: ReactNode }): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  return (
    <Accordion collapsible defaultOpenItems={open ? ["only"] : []}>
      <AccordionItem value="only">
        <AccordionHeader as="h3" button={{ className: styles.header }}>
          {title}
        </AccordionHeader>
        <AccordionPanel className={styles.panel}>
          <div className={layout.stack}>{children}</div>
        </AccordionPanel>
      </AccordionItem>
    </Accordion>
  );
}

/** Draws its children when first shown, and from then on only hides them, so that they keep their state. */
export function KeptAlive({ isShown, children }: { isShown: boolean; children: ReactNode }): ReactElement {
  const [wasShown, setWasShown] = useState(isShown);
  if (isShown && !wasShown) setWasShown(true);
  return <div hidden={!isShown}>{wasShown && children}</div>;
}

interface ChoiceProps<Value extends string> {
  label: string;
  value: Value;
  choices: Partial<Record<Value, string>>;
  onChange(value: Value): void;
}

export function Choice<Value extends string>({ label, value, choices, onChange }: ChoiceProps<Value>): ReactElement {
  const styles = useStyles();
  return (
    <Field label={label} className={styles.field}>
      <Select value={value} select={{ className: styles.select }} onChange={(_, data) => onChange(data.value as Value)}>
        {Object.entries<string | undefined>(choices).map(([key, name]) => (
          <option key={key} value={key}>
            {name}
          </option>
        ))}
      </Select>
    </Field>
  );
}

export function Message({
  intent,
  title,
  children,
}: {
  intent: MessageBarIntent;
  title?: string;
  children?: ReactNode;
}): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  return (
    <MessageBar intent={intent} layout="multiline">
      <MessageBarBody className={styles.message}>
        <div className={layout.tight}>
          {title && <MessageBarTitle>{title}</MessageBarTitle>}
          {children}
        </div>
      </MessageBarBody>
    </MessageBar>
  );
}

/** Scrolls an element into view whenever `subject` changes to something: the pane is often only 378 px high. */
export function useReveal<Element extends HTMLElement>(
  subject: unknown,
  block: ScrollLogicalPosition = "nearest",
): RefObject<Element> {
  const ref = useRef<Element>(null);
  useEffect(() => {
    if (subject) ref.current?.scrollIntoView?.({ block });
  }, [subject, block]);
  return ref;
}
