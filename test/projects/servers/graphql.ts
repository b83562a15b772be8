// NestJS's GraphQL, with classes for types and without a server.
import "reflect-metadata";
import { Module, type Type } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import {
  AbstractGraphQLDriver,
  Args,
  Field,
  GraphQLModule,
  GraphQLSchemaHost,
  InputType,
  Mutation,
  Query,
  Resolver,
} from "@nestjs/graphql";
import { graphql } from "graphql";
import { fromNulls, NewType, optional, record } from "newtyped";

class Email extends NewType(String, { name: "Email", validate: (text) => text.includes("@") || "needs an @" }) {}
class Signup extends record({ email: Email, nickname: optional(String) }) {}

@InputType()
class SignupInput {
  @Field() email!: string;
  @Field({ nullable: true }) nickname?: string;
}

@Resolver()
export class Signups {
  @Query(() => String)
  version() {
    return "1";
  }

  @Mutation(() => String)
  signUp(@Args("input") input: SignupInput) {
    const signup = fromNulls(Signup).parse(input);
    return `${signup.nickname ?? "Someone"} at ${signup.email.value}`;
  }
}

/** Nest keeps all decorated classes in one list, so this one must not exist before its own test. */
export function resolverWithRecordForInput(): Type {
  @InputType()
  class Invitation extends record({ note: String }) {
    @Field() declare readonly note: string;
  }

  @Resolver()
  class Invitations {
    @Query(() => String)
    invite(@Args("input") input: Invitation) {
      return input.note;
    }
  }
  return Invitations;
}

class NoServer extends AbstractGraphQLDriver {
  async start() {}
  async stop() {}
}

/** Returns a function that runs a query. */
export async function createRunner(resolver: Type) {
  @Module({ imports: [GraphQLModule.forRoot({ driver: NoServer, autoSchemaFile: true })], providers: [resolver] })
  class Application {}

  const app = await NestFactory.create(Application, { logger: false, abortOnError: false });
  await app.init();
  const { schema } = app.get(GraphQLSchemaHost);
  return (source: string) => graphql({ schema, source, contextValue: {} });
}
