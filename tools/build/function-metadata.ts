import { builtUrl } from "../../src/cli/placement";
import { anchorOf } from "./help-pages";

interface Described {
  name: string;
  description?: string;
}

interface FunctionEntry extends Described {
  id: string;
  helpUrl?: string;
  parameters: Described[];
}

/** The parts of functions.json that the build changes; the rest passes through. */
export interface FunctionMetadata {
  allowErrorForDataTypeAny?: boolean;
  functions: FunctionEntry[];
}

/** Descriptions in one language: of functions by id, of parameters by name. */
export interface FunctionHelp {
  functions: Record<string, string>;
  parameters: Record<string, string>;
}

/** Adds what Microsoft's generator leaves out. */
export function completeMetadata(generated: FunctionMetadata): FunctionMetadata {
  return {
    // Without this Excel never calls a function whose range holds an error value, so the cell could not be named.
    allowErrorForDataTypeAny: true,
    ...generated,
    functions: generated.functions.map((entry) => ({
      ...entry,
      helpUrl: `${builtUrl}help/functions.html#${anchorOf(entry.id)}`,
    })),
  };
}

/** Names stay as they are, so that a formula reads the same in every language. */
export function translateMetadata(metadata: FunctionMetadata, help: FunctionHelp): FunctionMetadata {
  const missing = new Set<string>();
  const translate = (kind: keyof FunctionHelp, key: string): string => {
    if (!help[kind][key]) missing.add(`${kind}["${key}"]`);
    return help[kind][key];
  };
  const functions = metadata.functions.map((entry) => ({
    ...entry,
    description: translate("functions", entry.id),
    parameters: entry.parameters.map((parameter) => ({
      ...parameter,
      description: translate("parameters", parameter.name),
    })),
  }));
  if (missing.size > 0) throw new Error(`The translated function help lacks ${[...missing].join(", ")}.`);
  return { ...metadata, functions };
}
