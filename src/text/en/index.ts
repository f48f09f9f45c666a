import { findings } from "./findings";
import { format } from "./format";
import { formulas } from "./formulas";
import { learn } from "./learn";
import { method } from "./method";
import { pane } from "./pane";
import { reading } from "./reading";
import { selfCheck } from "./self-check";
import { sheets } from "./sheets";

export const english = { findings, format, formulas, learn, method, pane, reading, selfCheck, sheets };
