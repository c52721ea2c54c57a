export let action = (list) => list.length;
await null;
action = (list) => list.push(1);
