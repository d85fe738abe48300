// The rules that the viewer's pictures share with the command's. rules.rs, beside the table, gives their reasons.
import rules from "../../crates/ltsnet-cli/src/picture/rules.json" with { type: "json" };

export const PICTURE_RULES = rules;
