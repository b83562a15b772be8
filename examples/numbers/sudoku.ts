// A Sudoku cell, and a row that holds each digit once.
import { NewType } from "newtyped";
import * as z from "zod";
import { show } from "../show.js";

class Cell extends NewType(Number, { name: "Cell", schema: z.int().min(1).max(9, "must be at most 9") }) {}
class Row extends NewType(Set, { name: "Row", items: Cell }) {}

show(() => new Cell(8).add(1)); // => Cell(9)
show(() => new Cell(9).add(1)); // => ValidationError: Cell.add(): must be at most 9
show(() => new Row([1, 2, 2]).add(1).size); // => 2
