// An aggregate: a booking whose rule holds when a date or a list inside it changes.
import { NewType, transaction } from "newtyped";
import { show } from "../show.js";

class Day extends NewType(Date, { name: "Day" }) {}
class Guests extends NewType(Array, { name: "Guests", items: String }) {}

class Booking extends NewType(Object, {
  name: "Booking",
  fields: { from: Day, to: Day, beds: Number, guests: Guests },
  validate: ({ from, to, beds, guests }) => [
    ...(from < to ? [] : [{ message: "must be after the arrival", path: ["to"] }]),
    ...(guests.length <= beds ? [] : [{ message: "need a bed each", path: ["guests"] }]),
  ],
  deep: true,
}) {}

const booking = new Booking({ from: "2030-05-01", to: "2030-05-04", beds: 1, guests: ["Ada"] });
show(() => booking.guests.push("Grace")); // => ValidationError: Booking.push(): guests: need a bed each
show(() => booking.from.setUTCMonth(5)); // => ValidationError: Booking.setUTCMonth(): to: must be after the arrival
show(() => [booking.guests, booking.from]); // => [ Guests([ 'Ada' ]), Day(2030-05-01T00:00:00.000Z) ]

// Each of these steps alone would be refused. Together they are one change.
transaction(booking, (draft) => {
  draft.from.setUTCMonth(5);
  draft.to.setUTCMonth(5);
});
show(() => [booking.from, booking.to]); // => [ Day(2030-06-01T00:00:00.000Z), Day(2030-06-04T00:00:00.000Z) ]
