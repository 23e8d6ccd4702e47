import { produce } from "immer";
const input = (text) => process.env.APP_INPUT ?? text;
do {
  const before = { todos: [{ text: input("write"), done: false }] };
  const after = produce(before, (draft) => { draft.todos[0].done = true; draft.todos.push({ text: "read", done: false }); });
  console.log(before.todos.length, after.todos.length, after.todos[0].done);
} while (process.env.APP_AGAIN);
