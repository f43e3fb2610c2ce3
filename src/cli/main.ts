#!/usr/bin/env node
import { messageOf } from "../core/errors.js";
import { createProgram } from "./program.js";

try {
  await createProgram().parseAsync();
} catch (error) {
  console.error(`skerry: ${messageOf(error)}`);
  process.exitCode = 1;
}
