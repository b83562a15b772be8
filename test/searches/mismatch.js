/** The instances are not what the model, or a law, says. */
export class Mismatch extends Error {}
