import "reflect-metadata";
import { BadRequestException, Body, Controller, Get, Module, Post, Query } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ApiBody, ApiCreatedResponse, ApiOkResponse, DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import {
  fromForm,
  integer,
  issuesByField,
  lazy,
  list,
  NewType,
  openApiComponents,
  optional,
  type ParserOf,
  record,
} from "newtyped";

class Email extends NewType(String, { name: "Email", validate: (text) => text.includes("@") || "needs an @" }) {}
class Usd extends NewType(Number, { name: "Usd", validate: (amount) => amount >= 0 || "is negative" }) {}
class Customer extends record({ email: Email, balance: Usd }, { name: "Customer" }) {}
class Referral extends record({ customer: Customer, referred: list(lazy(() => Referral)) }, { name: "Referral" }) {}
class Search extends record({ depth: optional(integer({ minimum: 0 }), 1) }) {}

const parseAs = <T>(rule: ParserOf<T>) => ({
  transform(input: unknown) {
    const { value, issues } = rule.safeParse(input);
    if (issues) throw new BadRequestException({ issues: issuesByField(issues) });
    return value;
  },
});

@Controller()
class Customers {
  @Post("deposit")
  @ApiBody({ schema: Customer["~standard"].jsonSchema.input({ target: "openapi-3.0" }) })
  @ApiCreatedResponse({ schema: Customer.jsonSchema({ target: "openapi-3.0" }) })
  deposit(@Body(parseAs(Customer)) customer: Customer) {
    return { email: customer.email, balance: customer.balance.add(1) };
  }

  @Get("referrals")
  @ApiOkResponse({ schema: { $ref: "#/components/schemas/Referral" } })
  referrals(@Query(parseAs(fromForm(Search))) search: Search) {
    return new Referral({ customer: { email: "ada@example.com", balance: search.depth }, referred: [] });
  }
}

@Module({ controllers: [Customers] })
class Application {}

export async function createApp() {
  const app = await NestFactory.create(Application, { logger: false });
  const document = SwaggerModule.createDocument(app, new DocumentBuilder().build());
  const schemas = { ...document.components?.schemas, ...openApiComponents([Referral], { target: "openapi-3.0" }) };
  SwaggerModule.setup("docs", app, { ...document, components: { ...document.components, schemas } });
  return app;
}
