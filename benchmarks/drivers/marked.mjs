import { marked } from "marked";

const notes =
  "## Release\n\n1. **Faster** start\n2. See <https://example.org>\n\n```js\nrun();\n```\n";
console.log(marked.parse(notes), marked.lexer(notes).length);
marked.use({ renderer: { hr: () => "<hr class=thin>" } });
console.log(marked.parse("Name | Size\n:-- | --:\n~~old~~ | ![icon](i.png)\n\n***\n"));
