// Ends an installation from git. Maven finds a JDK that is not on the PATH, so the command must too.
import { writeFileSync } from "node:fs";
import { JDK_HOME, jdkFor } from "./java.mjs";

writeFileSync(JDK_HOME, `${jdkFor(".")}\n`);
