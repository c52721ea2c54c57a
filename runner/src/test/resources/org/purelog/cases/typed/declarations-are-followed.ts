import type { Imported } from "./parts/types";
import type { Map } from "./parts/missing";

interface Named { name: string }
interface Tree<T> extends Named { value: T; children: Tree<T>[] }
interface Trimmer { trim(): string }
type Either = { text: string } | { text: string[] };
type Branded = string & { brand: true };
namespace Inner { export type Text = string; }

export function deep(tree: Tree<string>) { return tree.children[0].value.trim() + tree.name.trim(); } // expect: observer
export function deepOfAny(tree: Tree<any>) { return tree.children[0].value.trim(); } // expect: procedure
export function unlisted(named: Named) { return (named as any).other.trim(); } // expect: procedure
export function ofInterface(value: Trimmer) { return value.trim(); } // expect: procedure
export function either(value: Either) { return value.text.includes("a"); } // expect: observer
export function branded(id: Branded, text: Inner.Text) { return id.trim() + text.trim(); } // expect: pure
export function bounded<T extends string>(text: T) { return text.trim(); } // expect: pure
export function hidden<Branded>(text: Branded) { return (text as any).trim(); } // expect: procedure
export function partial(value: Partial<Named & Imported>) { return value.label!.trim() + value.name!.trim(); } // expect: observer
export function notTheStandard(table: Map<string, string>) { return table.has("a"); } // expect: procedure
export function narrow(value: string): string;
export function narrow(value: any) { return value.trim(); } // expect: pure
export function wide(value: string): string;
export function wide(value: Trimmer): string;
export function wide(value: string) { return value.trim(); } // expect: procedure
