export * from "./counter.mjs";
export * as counter from "./counter.mjs";
export { default as "plus one", increment as bump } from "./counter.mjs";
