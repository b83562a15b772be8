// A manager made from an employee.
import { NewType } from "newtyped";
import { show } from "../show.js";

class Employee {
  constructor(
    public name: string,
    public salary: number,
  ) {}

  withRaise(percent: number): Employee {
    return new Employee(this.name, this.salary + (this.salary * percent) / 100);
  }
}

class Manager extends NewType(Employee, {
  name: "Manager",
  validate: ({ salary }, _team: string) => salary >= 5000 || "must earn at least 5000",
}) {
  constructor(
    employee: Employee,
    readonly team: string,
  ) {
    super(employee, team);
  }
}

const ada = new Employee("Ada", 5000);
const manager = new Manager(ada, "engines").withRaise(10);
show(() => [manager.salary, manager.team, manager instanceof Employee, ada.salary]); // => [ 5500, 'engines', true, 5000 ]
show(() => (manager.salary = 100)); // => ValidationError: Manager.set(): must earn at least 5000
