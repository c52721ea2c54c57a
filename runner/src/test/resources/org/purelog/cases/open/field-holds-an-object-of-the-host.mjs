// What the library keeps in a field has its real methods, whatever their names.
import * as fs from "node:fs";
import { EventEmitter } from "node:events";
class Pipe extends EventEmitter {}
export class Service {
  constructor() {
    this.logger = console;
    this.files = fs;
    this.streams = [process.stdout];
    this.timer = setTimeout(Object, 1);
    this.pipe = new Pipe();
    this.math = Math;
  }
  say(text) { this.logger.log(text); } // expect: procedure if callbacks are pure
  save(name) { this.files.writeFileSync(name, ""); } // expect: procedure if callbacks are pure
  cork() { this.streams[0].cork(); } // expect: procedure if callbacks are pure
  refresh() { this.timer.refresh(); } // expect: procedure if callbacks are pure
  limit() { this.pipe.setMaxListeners(1); } // expect: procedure if callbacks are pure
  round(x) { return this.math.floor(x); } // expect: observer if callbacks are pure
}
