// Forms and clients send plain data to a model, with no cast.
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { createTRPCClient } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { jsonOf, list, record } from "newtyped";
import { useFieldArray, useForm } from "react-hook-form";
import { is } from "./assert.js";
import { Booking, Guest } from "./models.js";

const form = useForm({ resolver: standardSchemaResolver(Booking.schema()), defaultValues: { guests: [] } });
const guests = useFieldArray({ control: form.control, name: "guests" });
guests.append({ id: "g", name: "Ada" });
for (const at of guests.fields.keys()) form.register(`guests.${at}.name`);
form.register("place.0");
form.register("prices.today.cents");
is<string | undefined>()(form.formState.errors.guests?.[0]?.name?.message);
form.handleSubmit((booking) => is<Booking>()(booking));
// @ts-expect-error no such path
form.register("guests.0.nmae");
// @ts-expect-error a name is missing
guests.append({ id: "g" });

const Party = record({ allGuests: list(Guest) }, { aliases: "snake_case" });
const party = useForm({ resolver: standardSchemaResolver(Party) });
useFieldArray({ control: party.control, name: "allGuests" }).append({ id: "g", name: "Ada" });
useFieldArray({ control: party.control, name: "all_guests" }).append({ id: "g", name: "Ada" });
is<string | undefined>()(party.formState.errors.allGuests?.[0]?.name?.message);
is<string | undefined>()(party.formState.errors.all_guests?.[0]?.name?.message);

const trpc = initTRPC.create();
const router = trpc.router({
  book: trpc.procedure.input(Booking.schema()).mutation(({ input }) => {
    is<Booking>()(input);
    return jsonOf(input.guests);
  }),
  count: trpc.procedure.input(Party).query(({ input }) => input.allGuests.length),
});
const client = createTRPCClient<typeof router>({ links: [] });
const booked = await client.book.mutate({
  id: "b",
  payer: "g",
  guests: [{ id: "g", name: "Ada" }],
  prices: { today: { cents: 1, currency: "EUR" } },
  place: [1, 2],
  createdAt: "2030-01-01",
});
is<string | undefined>()(booked[0]?.id);
client.count.query({ all_guests: [] });
client.count.query({ allGuests: [] });
// @ts-expect-error the list is required
client.count.query({});
// @ts-expect-error a name is missing
client.count.query({ allGuests: [{ id: "g" }] });
