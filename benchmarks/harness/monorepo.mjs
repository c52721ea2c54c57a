// A TypeScript workspace of any size: packages that build on each other, unbuilt and not installed.

const MODULES_PER_PACKAGE = 50;

/** One feature of an application: types, helpers, a reducer, a class, a service and a component. */
function feature(name, earlier) {
  const uses = earlier === undefined
    ? { imports: "", slug: "title.trim()", weight: "0" }
    : {
        imports: `import { slug${earlier.name}, total${earlier.name} } from "${earlier.from}";`,
        slug: `slug${earlier.name}(title)`,
        weight: `total${earlier.name}([])`,
      };
  return `${uses.imports}

export enum Status${name} { Open, Held, Closed }

export interface Item${name} {
  readonly id: number;
  title: string;
  price: number;
  tags: string[];
  status: Status${name};
}

export type Action${name} =
  | { type: "add"; item: Item${name} }
  | { type: "remove"; id: number }
  | { type: "rename"; id: number; title: string };

export function slug${name}(title: string): string {
  return title.toLowerCase().split(" ").join("-");
}

export function total${name}(items: readonly Item${name}[]): number {
  let sum = 0;
  for (const item of items) {
    if (item.status !== Status${name}.Closed) sum += item.price;
  }
  return sum;
}

export function groupBy${name}<T>(items: T[], key: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(key(item)) ?? [];
    group.push(item);
    groups.set(key(item), group);
  }
  return groups;
}

export function reduce${name}(state: Item${name}[], action: Action${name}): Item${name}[] {
  switch (action.type) {
    case "add":
      return [...state, action.item];
    case "remove":
      return state.filter((item) => item.id !== action.id);
    case "rename":
      return state.map((item) => (item.id === action.id ? { ...item, title: action.title } : item));
  }
}

export class Store${name} {
  private items: Item${name}[] = [];

  constructor(private readonly limit: number) {}

  add${name}(title: string, price: number): void {
    if (this.items.length >= this.limit) throw new RangeError("the store is full");
    const item = { id: this.items.length, title: ${uses.slug}, price, tags: [], status: Status${name}.Open };
    this.items = reduce${name}(this.items, { type: "add", item });
  }

  get total(): number {
    return total${name}(this.items) + ${uses.weight};
  }
}

export async function load${name}(id: number): Promise<Item${name}> {
  const response = await fetch(\`/items/\${id}\`);
  if (!response.ok) throw new Error(response.statusText);
  return (await response.json()) as Item${name};
}

export const List${name} = ({ items }: { items: Item${name}[] }) => (
  <ul>{items.map((item) => <li key={item.id}>{item.title}</li>)}</ul>
);
`;
}

/** The files of a workspace with about so many lines, as pairs of a name and a text. */
export function monorepo(lines) {
  const perPackage = MODULES_PER_PACKAGE * feature("", undefined).split("\n").length;
  const files = [
    ["package.json", JSON.stringify({ private: true, workspaces: ["packages/*"] })],
    ["tsconfig.json", JSON.stringify({ compilerOptions: { jsx: "react-jsx", strict: true } })],
  ];
  for (let pack = 0; pack < Math.ceil(lines / perPackage); pack++) {
    const folder = `packages/p${pack}`;
    const exports = [];
    for (let index = 0; index < MODULES_PER_PACKAGE; index++) {
      const earlier =
        index % 5 > 0 ? { name: `P${pack}M${index - 1}`, from: `./m${index - 1}` }
        : pack > 0 ? { name: `P${pack - 1}M${index}`, from: `@shop/p${pack - 1}` }
        : undefined;
      files.push([`${folder}/src/m${index}.tsx`, feature(`P${pack}M${index}`, earlier)]);
      exports.push(`export * from "./m${index}";\n`);
    }
    files.push([`${folder}/src/index.ts`, exports.join("")]);
    files.push([`${folder}/package.json`, JSON.stringify({ name: `@shop/p${pack}`, main: "dist/index.js" })]);
  }
  return files;
}
