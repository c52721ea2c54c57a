console.log("loading");
