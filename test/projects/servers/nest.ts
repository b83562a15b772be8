import "reflect-metadata";
import { Body, Controller, Module, Post, StandardSchemaValidationPipe, ValidationPipe } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { NewType, record } from "newtyped";

class Email extends NewType(String, { name: "Email", validate: (text) => text.includes("@") || "needs an @" }) {}
class Usd extends NewType(Number, { name: "Usd", validate: (amount) => amount >= 0 || "is negative" }) {}
class Account extends NewType(Object, { name: "Account", fields: { email: Email, balance: Usd } }) {}
class Customer extends record({ email: Email, balance: Usd }, { name: "Customer" }) {}

/** A class of the kind that the classic pipe is made for. */
class Invitation {
  email!: Email;
}

@Controller()
class Accounts {
  @Post("deposit")
  deposit(@Body({ schema: Account.schema() }) account: Account) {
    return { email: account.email, balance: account.balance.add(1) };
  }

  @Post("model")
  model(@Body({ schema: Customer.schema() }) customer: Customer) {
    return { customer, isModel: customer instanceof Customer };
  }

  @Post("classic/record")
  record(@Body(new ValidationPipe()) account: Account) {
    return { received: account };
  }

  @Post("classic/field")
  field(@Body(new ValidationPipe({ transform: true })) invitation: Invitation) {
    return { received: invitation, isEmail: invitation.email instanceof Email };
  }
}

@Module({ controllers: [Accounts] })
class Application {}

export async function createApp() {
  const app = await NestFactory.create(Application, { logger: false });
  app.useGlobalPipes(new StandardSchemaValidationPipe());
  return app;
}
