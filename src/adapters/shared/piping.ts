// A field takes a plain value or an instance. But Zod and Valibot compile a pipe only if *all* that a step takes can
// come from the step before, which an instance cannot. So a field's type is an intersection, `Plain & TakesInstances`.
// The compiler accepts an intersection if one member fits by itself, and reads its properties with all members in view.

/** The member that widens the input. */
export interface TakesInstances {
  readonly "~takesInstances": true;
}

/** `Plain` for a member by itself, and instances too for the whole intersection. */
export type InputFor<Self, Plain, Instance> = Self extends TakesInstances ? Plain | Instance : Plain;
