// What unknown code passes is no worse than what a client does. Its own functions stay unknown.
import { register, settings, Widget } from "not-installed";
const titles = (posts) => posts.map((post) => post.title); // expect: observer if callbacks are pure
const titleOf = (post) => post.title; // expect: procedure
const enlist = (posts) => posts.push(1); // expect: procedure if callbacks are pure
const limit = () => settings.limit * 2; // expect: observer if callbacks are pure
const save = () => settings.save(); // expect: procedure if callbacks are pure
class Counter {
  count = 0;
  raise() { this.count++; }
}
const raise = (counter) => counter.raise(); // expect: procedure if callbacks are pure
class Panel extends Widget {
  open() { this.setState({ open: true }); } // expect: procedure if callbacks are pure
}
register(titles, titleOf, enlist, limit, save, new Counter(), raise, Panel);
