// A declared type does not hide what the library itself has put in a field.
import http from "not-installed";
interface Logger { log(text: string): void }
export class Service {
  logger: Logger = console;
  http: { get(url: string): string } = http;
  say(text: string) { this.logger.log(text); } // expect: procedure if callbacks are pure
  fetch(url: string) { return this.http.get(url); } // expect: procedure if callbacks are pure
}
