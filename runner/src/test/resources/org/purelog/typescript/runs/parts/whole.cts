import type { Missing } from "./missing";
export = (n: number): Missing => n + 1;
