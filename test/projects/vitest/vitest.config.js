// The defaults. Without this file, Vitest would find the configuration at the root of the checkout.
export default {};
