// A method of unknown code is unknown, even if a Map has one of that name.
import http from "not-installed";
class Panel extends http.Widget {}
export class Service {
  constructor() {
    this.http = http;
    this.clients = new Map([[1, http]]);
    this.panel = new Panel();
    this.names = new Set();
  }
  fetch(url) { return this.http.get(url); } // expect: procedure if callbacks are pure
  fetchFirst(url) { return this.clients.get(1).get(url); } // expect: procedure if callbacks are pure
  open() { this.panel.setState({}); } // expect: procedure if callbacks are pure
  knows(name) { return this.names.has(name); } // expect: observer or higher if callbacks are pure
}
