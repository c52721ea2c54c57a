export * from "./tally.cjs";
