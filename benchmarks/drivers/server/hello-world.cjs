const express = require("express");
const mongoose = require("mongoose");

const Greeting = mongoose.model("Greeting", new mongoose.Schema({ text: String }));
const greet = (name) => `Hello, ${name}`;

const app = express();
app.get("/:name", async (request, response) => {
  response.json(await Greeting.create({ text: greet(request.params.name) }));
});
mongoose.connect(process.env.DATABASE).then(() => app.listen(process.env.PORT));
