// util.parseArgs. It cuts the arguments into tokens, then checks and stores each.

function parseArgs(config = {}) { // length 0
  const words = config.args ?? process.argv.slice(2);
  const options = config.options ?? {};
  const strict = config.strict ?? true;
  if (!isArray(words)) throw invalidArgType("args", "an instance of Array", words);
  checkObject(options, "options");
  const names = Object.keys(options);
  for (let i = 0; i < names.length; i++) checkOptionType($ownValue(names, i), options[$ownValue(names, i)]?.type);
  const values = $create("OBJECT", null);
  const positionals = [];
  const tokens = argumentTokens(words, options);
  for (let i = 0; i < tokens.length; i++) {
    const token = $ownValue(tokens, i);
    if (token.kind === "option") {
      storeOption(token, options, values, strict, !!config.allowNegative);
    } else if (token.kind === "positional") {
      if (!(config.allowPositionals ?? !strict)) {
        const message = `Unexpected argument '${token.value}'. This command does not take positional arguments`;
        throw codedTypeError("ERR_PARSE_ARGS_UNEXPECTED_POSITIONAL", message);
      }
      $append(positionals, token.value);
    }
  }
  for (let i = 0; i < names.length; i++) {
    const name = $ownValue(names, i);
    if (values[name] === undefined && options[name].default !== undefined) values[name] = options[name].default;
  }
  return config.tokens ? { values, positionals, tokens } : { values, positionals };
}

function checkOptionType(name, type) {
  if (type !== "string" && type !== "boolean") throw invalidArgType("options." + name + ".type", "('string|boolean')", type);
}

function optionNamed(options, name) {
  return Object.hasOwn(options, name) ? options[name] : undefined;
}

function longNameOf(options, letter) {
  const names = Object.keys(options);
  for (let i = 0; i < names.length; i++) {
    if (options[$ownValue(names, i)].short === letter) return $ownValue(names, i);
  }
  return letter;
}

function argumentTokens(words, options) {
  const tokens = [];
  let terminated = false;
  let index = 0;
  const addOption = (name, rawName, inline) => {
    const takesNext = inline === undefined && optionNamed(options, name)?.type === "string" && index + 1 < words.length;
    const value = takesNext ? $toString(words[index + 1]) : inline;
    $append(tokens, { kind: "option", name, rawName, index, value, inlineValue: value === undefined ? undefined : !takesNext });
    if (takesNext) index++;
  };
  for (; index < words.length; index++) {
    const word = $toString(words[index]);
    if (terminated || word.length < 2 || word[0] !== "-") {
      $append(tokens, { kind: "positional", index, value: word });
    } else if (word === "--") {
      terminated = true;
      $append(tokens, { kind: "option-terminator", index });
    } else if (word[1] === "-") {
      const end = $native.indexOf(word + "=", "=", 3);
      const inline = end < word.length ? $native.slice(word, end + 1, word.length) : undefined;
      addOption($native.slice(word, 2, end), $native.slice(word, 0, end), inline);
    } else {
      // In a group of letters, one that takes a string takes the rest.
      for (let at = 1; at < word.length; at++) {
        const name = longNameOf(options, $native.charAt(word, at));
        const takesRest = at + 1 < word.length && optionNamed(options, name)?.type === "string";
        addOption(name, "-" + $native.charAt(word, at), takesRest ? $native.slice(word, at + 1, word.length) : undefined);
        if (takesRest) break;
      }
    }
  }
  return tokens;
}

function storeOption(token, options, values, strict, allowsNegative) {
  const value = token.value;
  const negated = allowsNegative && value === undefined && $native.startsWith(token.rawName, "--no-", 0);
  if (negated) token.name = $native.slice(token.rawName, 5, token.rawName.length);
  const name = token.name;
  const option = optionNamed(options, name);
  if (strict) checkOptionUse(token, negated && option?.type !== "boolean" ? undefined : option);
  if (name === "__proto__") return;
  if (!option?.multiple) values[name] = value ?? !negated;
  else if ($isKind(values[name], "ARRAY")) $append(values[name], value ?? !negated);
  else values[name] = [value ?? !negated];
}

function checkOptionUse({ name, rawName, value, inlineValue }, option) {
  if (option === undefined) throw codedTypeError("ERR_PARSE_ARGS_UNKNOWN_OPTION", `Unknown option '${rawName}'`);
  const spelled = `Option '${option.short ? `-${option.short}, ` : ""}--${name}`;
  let fault;
  if (option.type === "boolean") fault = value === undefined ? undefined : spelled + "' does not take an argument";
  else if (value === undefined) fault = spelled + " <value>' argument missing";
  else if (!inlineValue && value.length > 1 && value[0] === "-") fault = `Option '${rawName}' argument is ambiguous.`;
  if (fault !== undefined) throw codedTypeError("ERR_PARSE_ARGS_INVALID_OPTION_VALUE", fault);
}
