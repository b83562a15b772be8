// A module with runes. svelte.spec.js compiles it.
import { update } from "newtyped";

export function createBank(initial, show) {
  let account = $state.raw(initial);
  const deposit = (amount) => {
    account = update(account, { balance: account.balance.add(amount) });
  };

  $effect.root(() => {
    $effect(() => {
      show(account.balance.value);
    });
  });
  return { deposit };
}

export function watchDeeply(initial, show) {
  const state = $state(initial);
  $effect.root(() => {
    $effect(() => {
      show(JSON.stringify(state));
    });
  });
  return state;
}
