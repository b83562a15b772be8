// Holds the project "models" to its name: its tests cannot load the code for data that changes.

const FORBIDDEN = /\/src\/(changeable\/|drafts\/|classes\/|index\.ts)/;

/** A Vite plugin that makes loading the main entry, or a file of the layers above models, an error. */
export const forbidChanges = {
  name: "forbid-changes",
  enforce: "pre",
  load(path) {
    if (FORBIDDEN.test(path) && !path.includes("/node_modules/"))
      throw new Error(`${path} was loaded in the run for models alone`);
  },
};
