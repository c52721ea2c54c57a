// The field has held an old object, but the address that is written is made once, in this call.
function subject(old) { const box = { item: old }; box.item = {}; box.item.n = 1; }
subject({});
