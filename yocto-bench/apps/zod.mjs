import { z } from "zod";
const input = (text) => process.env.APP_INPUT ?? text;
do {
  z.config({ jitless: true });
  const Item = z.object({ name: z.string().min(2).transform((name) => name.toUpperCase()), price: z.number().refine((n) => n > 0) });
  console.log(Item.parse(JSON.parse(input('{"name":"tea","price":3}'))).name, Item.safeParse({ name: "x", price: 0 }).error.issues.length);
} while (process.env.APP_AGAIN);
