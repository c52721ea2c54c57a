import assert from "node:assert";

const log: string[] = [];
const note = (label: string) => (target: any, key?: string, third?: unknown) => { log.push(`${label} ${key} ${typeof third}`); };
function doubling(target: object, key: string, descriptor: PropertyDescriptor) {
  const original = descriptor.value;
  descriptor.value = function (n: number) { return original.call(this, n) * 2; };
}
function subclassing(type: any) { return class extends type { extra = 1; }; }

@note("class")
@subclassing
class Service {
  @note("static") static instance = Service.name;
  @note("field") name = "service";
  constructor(@note("injected") note: number) {}
  @doubling ["add" + "One"](@note("parameter") n: number) { return n + 1; }
  static make() { return new Service(0); }
}
assert.deepStrictEqual(log, ["field name undefined", "parameter addOne number", "static instance undefined", "injected undefined number", "class undefined undefined"]);
assert.deepStrictEqual([Service.instance, Service.make().extra, Service.make().addOne(1)], ["Service", 1, 4]);
(function finished() {})();
