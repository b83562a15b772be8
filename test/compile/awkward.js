/** Each would end a string, a template, a comment or a line, if it reached the generated text as it is. */
export const AWKWARD = ['"', "'", "`${`", "\\", "a\nb", "\r", "\u2028", "*/", '"]; throw 1; //', "\ud800", ""];
