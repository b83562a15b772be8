import type { ParserServicesWithTypeInformation, TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Program, Type, TypeChecker } from "typescript";
import { ESLintUtils } from "./peers.js";

/** The file that is being linted, with its types. */
export interface TypedFile {
  readonly source: Readonly<TSESLint.SourceCode>;
  readonly services: ParserServicesWithTypeInformation;
  readonly program: Program;
  readonly checker: TypeChecker;
  typeOf(node: TSESTree.Node): Type;
}

interface Definition<MessageId extends string, Options extends readonly unknown[]> {
  readonly meta: TSESLint.RuleMetaData<MessageId, unknown, Options>;
  create(context: Readonly<TSESLint.RuleContext<MessageId, Options>>, file: TypedFile): TSESLint.RuleListener;
}

const NEEDS_TYPES =
  "newtyped/eslint needs type information, and this file has none. In your ESLint config, set " +
  "`languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } }`. " +
  "For files outside your TypeScript project, use `tseslint.configs.disableTypeChecked`. " +
  "See https://typescript-eslint.io/getting-started/typed-linting";

/** A rule that needs types. It passes over a file for which the user has turned them off on purpose. */
export function createRule<MessageId extends string, Options extends readonly unknown[] = []>({
  meta,
  create,
}: Definition<MessageId, Options>): TSESLint.RuleModule<MessageId, Options> {
  // Not through `RuleCreator`, which wants its default options in one place in early versions and in another in late
  // ones.
  return {
    meta,
    create(context) {
      if (!context.sourceCode.parserServices?.program) {
        // What `disableTypeChecked` sets.
        const { project, projectService } = context.languageOptions.parserOptions ?? {};
        if (project === false && projectService === false) return {};
        throw new Error(NEEDS_TYPES);
      }
      const services = ESLintUtils.getParserServices(context);
      const { program } = services;
      const checker = program.getTypeChecker();
      const typeOf = (node: TSESTree.Node): Type => services.getTypeAtLocation(node);
      return create(context, { source: context.sourceCode, services, program, checker, typeOf });
    },
  };
}
