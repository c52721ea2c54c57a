exports.half = true;
throw new Error("cannot load");
