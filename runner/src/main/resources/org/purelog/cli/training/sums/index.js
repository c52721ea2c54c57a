// A parser and an interpreter, so that values hold many objects and states run many times.
import tools from "#tools";

const kinds = {};
for (const [rank, sign] of [..."+-*/%<>"].entries()) kinds[sign] = { sign, rank };
const token = new RegExp("\\s*(?:(\\d+)|(\\w+)|(\\S))", "y");

class Node {
  constructor(type, parts) {
    this.type = type;
    for (const name in parts) this[name] = parts[name];
  }
  toString() {
    return `${this.type}(${Object.values(this).slice(1).join(", ")})`;
  }
}

export class Parser {
  constructor(text, options = {}) {
    this.options = { strict: true, ...options };
    this.tokens = [];
    token.lastIndex = 0;
    for (let match; (match = token.exec(text.trim())); ) {
      this.tokens.push(match[1] ? Number(match[1]) : (kinds[match[3]] ?? match[0].trim()));
    }
  }
  eat(wanted) {
    return this.tokens[0] === wanted && this.tokens.shift();
  }
  list(end) {
    const items = [];
    while (!this.eat(end)) (items.push(this.sum(0)), this.eat(","));
    return items;
  }
  atom() {
    if (this.eat("[")) return new Node("list", { items: this.list("]") });
    if (this.eat("(")) return new Node("group", { inner: this.list(")").pop() });
    if (this.eat("!")) return new Node("not", { inner: this.atom() });
    const value = this.tokens.shift();
    if (typeof value === "number") return new Node("number", { value });
    if (!/^\w+$/.test(value)) throw new SyntaxError("unexpected " + value);
    const name = new Node("name", { value: value.toLowerCase() });
    return this.eat("(") ? new Node("call", { name, items: this.list(")") }) : name;
  }
  sum(least) {
    let left = this.atom();
    while (this.tokens[0]?.rank >= least) {
      const kind = this.tokens.shift();
      left = new Node("binary", { kind, left, right: this.sum(kind.rank + 1) });
    }
    return this.eat("?") ? new Node("choice", { left, items: this.list(";") }) : left;
  }
}

const meanings = {
  list: (node, scope) => node.items.map((item) => evaluate(scope, item)),
  group: (node, scope) => evaluate(scope, node.inner),
  not: (node, scope) => !evaluate(scope, node.inner),
  number: (node) => node.value,
  name: (node, scope) => scope[node.value],
  call: (node, scope) => evaluate(scope, node.name)(...meanings.list(node, scope)),
  binary: ({ left, right }, scope) => evaluate(scope, left) + evaluate(scope, right),
  choice: (node, scope) => meanings.list(node, scope).at(+evaluate(scope, node.left)),
};

export const evaluate = tools.curry((scope, node) => meanings[node.type](node, scope));
export const parse = tools.remember((text) => new Parser(text).sum(0));
export const { clone } = tools;
