// Cuts a file into tokens that cover all its text. The program has been parsed, so it is well formed.

const KEYWORDS = new Set(
  `break case catch class const continue debugger default delete do else extends false finally for function if in
   instanceof let new null return static super switch this throw true try typeof var void while`.split(/\s+/),
);
const OPERANDS = new Set(["this", "super", "null", "true", "false", ")", "]", "++", "--"]);
const TEMPLATE = /[`}](?:[^`\\$]+|\\[^]|\$(?!\{))*(?:`|\$\{)?/y;
const REGEXP = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\/\w*/y;
const TOKENS = [
  ["space", /\s+/y],
  ["name", /[\p{ID_Start}$_\\][\p{ID_Continue}$\\\u200c\u200d]*/uy],
  ["comment", /\/\/.*|^#!.*|\/\*[^]*?\*\//y],
  ["string", /"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*'/y],
  ["number", /0[box]\w+|\.?\d[\d_.]*(?:e[+-]?\d+)?/iy],
  ["sign", /=>|\+\+|--|\.\.\.|[^]/uy],
];

/** Each token knows the significant token `before` it, and a closing bracket its `opener`. */
function tokenize(text) {
  const tokens = [];
  const open = [];
  let before = null;
  for (let start = 0; start < text.length; ) {
    const token = nextToken(text, start, before, open.at(-1));
    if (token.kind === "name" && KEYWORDS.has(token.text) && before?.text !== ".") token.kind = "keyword";
    if (token.kind !== "space" && token.kind !== "comment") {
      if (")]}".includes(token.text[0])) token.opener = open.pop();
      token.depth = open.length;
      if ("([{".includes(token.text) || token.text.endsWith("${")) open.push(token);
      token.before = before;
      before = token;
    }
    tokens.push(token);
    start = token.end;
  }
  return tokens;
}

function nextToken(text, start, before, opener) {
  const match = (kind, pattern) => {
    pattern.lastIndex = start;
    const found = pattern.exec(text);
    return found && { kind, text: found[0], start, end: pattern.lastIndex };
  };
  const first = text[start];
  if (first === "`" || (first === "}" && opener?.kind === "string")) return match("string", TEMPLATE);
  let token = first === "/" && !"/*".includes(text[start + 1]) && expectsOperand(before) && match("string", REGEXP);
  for (let i = 0; !token; i++) token = match(...TOKENS[i]);
  return token;
}

function expectsOperand(before) {
  if (!before || before.text.endsWith("${")) return true;
  if (before.text === ")") return ["if", "while", "for"].includes(before.opener?.before?.text);
  return (before.kind === "sign" || before.kind === "keyword") && !OPERANDS.has(before.text);
}
